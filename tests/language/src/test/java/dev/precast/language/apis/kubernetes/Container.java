package dev.precast.language.apis.kubernetes;

import dev.precast.JsonValue;
import dev.precast.annotation.JsonExtras;
import dev.precast.annotation.JsonModel;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

@JsonModel
interface Container {
  String name();

  @Nullable String image();

  List<String> command();

  List<String> args();

  @Nullable String workingDir();

  List<Port> ports();

  List<EnvFrom> envFrom();

  List<EnvVar> env();

  @Nullable Resources resources();

  List<ResizePolicy> resizePolicy();

  @Nullable String restartPolicy();

  List<RestartRule> restartPolicyRules();

  List<VolumeMount> volumeMounts();

  List<VolumeDevice> volumeDevices();

  @Nullable Probe livenessProbe();

  @Nullable Probe readinessProbe();

  @Nullable Probe startupProbe();

  @Nullable Lifecycle lifecycle();

  @Nullable String terminationMessagePath();

  @Nullable String terminationMessagePolicy();

  @Nullable String imagePullPolicy();

  SecurityContext.@Nullable OfContainer securityContext();

  @Nullable Boolean stdin();

  @Nullable Boolean stdinOnce();

  @Nullable Boolean tty();

  @JsonModel
  interface Ephemeral extends Container {
    @Nullable String targetContainerName();
  }

  @JsonModel
  interface Port {
    @Nullable String name();

    @Nullable Integer hostPort();

    int containerPort();

    @Nullable String protocol();

    @Nullable String hostIP();
  }

  @JsonModel
  interface EnvFrom {
    @Nullable String prefix();

    @Nullable SourceRef configMapRef();

    @Nullable SourceRef secretRef();

    @JsonExtras
    Map<String, JsonValue> unknownFields();
  }

  @JsonModel
  interface SourceRef {
    String name();

    @Nullable Boolean optional();
  }

  @JsonModel
  interface EnvVar {
    String name();

    @Nullable String value();

    @Nullable EnvSource valueFrom();
  }

  @JsonModel
  interface EnvSource {
    @Nullable FieldRef fieldRef();

    @Nullable ResourceFieldRef resourceFieldRef();

    @Nullable KeyRef configMapKeyRef();

    @Nullable KeyRef secretKeyRef();

    @Nullable FileKeyRef fileKeyRef();
  }

  @JsonModel
  interface FieldRef {
    @Nullable String apiVersion();

    String fieldPath();
  }

  @JsonModel
  interface ResourceFieldRef {
    @Nullable String containerName();

    String resource();

    @Nullable Quantity divisor();
  }

  @JsonModel
  interface KeyRef {
    String name();

    String key();

    @Nullable Boolean optional();
  }

  @JsonModel
  interface FileKeyRef {
    String volumeName();

    String path();

    String key();

    @Nullable Boolean optional();
  }

  @JsonModel
  interface Resources {
    Map<String, Quantity> limits();

    Map<String, Quantity> requests();

    List<Claim> claims();
  }

  @JsonModel
  interface Claim {
    String name();

    @Nullable String request();
  }

  @JsonModel
  interface ResizePolicy {
    String resourceName();

    String restartPolicy();
  }

  @JsonModel
  interface RestartRule {
    String action();

    @Nullable ExitCodes exitCodes();
  }

  @JsonModel
  interface ExitCodes {
    String operator();

    List<Integer> values();
  }

  @JsonModel
  interface VolumeMount {
    String name();

    @Nullable Boolean readOnly();

    @Nullable String recursiveReadOnly();

    String mountPath();

    @Nullable String subPath();

    @Nullable String mountPropagation();

    @Nullable String subPathExpr();

    List<String> bindMountOptions();
  }

  @JsonModel
  interface VolumeDevice {
    String name();

    String devicePath();
  }

  /** What a probe and a hook can both do. */
  interface Handler {
    @Nullable Exec exec();

    @Nullable HttpGet httpGet();

    @Nullable TcpSocket tcpSocket();
  }

  @JsonModel
  interface Probe extends Handler {
    @Nullable Grpc grpc();

    @Nullable Integer initialDelaySeconds();

    @Nullable Integer timeoutSeconds();

    @Nullable Integer periodSeconds();

    @Nullable Integer successThreshold();

    @Nullable Integer failureThreshold();

    @Nullable Long terminationGracePeriodSeconds();
  }

  @JsonModel
  interface Lifecycle {
    @Nullable Hook postStart();

    @Nullable Hook preStop();

    @Nullable String stopSignal();
  }

  @JsonModel
  interface Hook extends Handler {
    @Nullable Sleep sleep();
  }

  @JsonModel
  interface Exec {
    List<String> command();
  }

  @JsonModel
  interface HttpGet {
    @Nullable String path();

    IntOrString port();

    @Nullable String host();

    @Nullable String scheme();

    List<Header> httpHeaders();

    @Nullable String protocol();
  }

  @JsonModel
  interface Header {
    String name();

    String value();
  }

  @JsonModel
  interface TcpSocket {
    IntOrString port();

    @Nullable String host();
  }

  @JsonModel
  interface Grpc {
    int port();

    @Nullable String service();

    @Nullable String mode();
  }

  @JsonModel
  interface Sleep {
    long seconds();
  }
}
