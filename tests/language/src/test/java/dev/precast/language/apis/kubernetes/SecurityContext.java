package dev.precast.language.apis.kubernetes;

import dev.precast.annotation.JsonModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The settings that a pod and a container both have. */
interface SecurityContext {
  @Nullable SeLinuxOptions seLinuxOptions();

  @Nullable WindowsOptions windowsOptions();

  @Nullable Long runAsUser();

  @Nullable Long runAsGroup();

  @Nullable Boolean runAsNonRoot();

  @Nullable Profile seccompProfile();

  @Nullable Profile appArmorProfile();

  @JsonModel
  interface OfPod extends SecurityContext {
    List<Long> supplementalGroups();

    @Nullable String supplementalGroupsPolicy();

    @Nullable Long fsGroup();

    @Nullable String fsGroupChangePolicy();

    List<Sysctl> sysctls();

    @Nullable String seLinuxChangePolicy();
  }

  @JsonModel
  interface OfContainer extends SecurityContext {
    @Nullable Capabilities capabilities();

    @Nullable Boolean privileged();

    @Nullable Boolean readOnlyRootFilesystem();

    @Nullable Boolean allowPrivilegeEscalation();

    @Nullable String procMount();
  }

  @JsonModel
  interface SeLinuxOptions {
    @Nullable String user();

    @Nullable String role();

    @Nullable String type();

    @Nullable String level();
  }

  @JsonModel
  interface WindowsOptions {
    @Nullable String gmsaCredentialSpecName();

    @Nullable String gmsaCredentialSpec();

    @Nullable String runAsUserName();

    @Nullable Boolean hostProcess();
  }

  @JsonModel
  interface Profile {
    String type();

    @Nullable String localhostProfile();
  }

  @JsonModel
  interface Sysctl {
    String name();

    String value();
  }

  @JsonModel
  interface Capabilities {
    List<String> add();

    List<String> drop();
  }
}
