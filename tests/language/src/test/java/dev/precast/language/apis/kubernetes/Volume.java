package dev.precast.language.apis.kubernetes;

import dev.precast.annotation.JsonModel;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A name and a source. That there is only one source is left to the server to check. */
@JsonModel
interface Volume {
  String name();

  @Nullable HostPath hostPath();

  @Nullable EmptyDir emptyDir();

  @Nullable GcePersistentDisk gcePersistentDisk();

  @Nullable AwsElasticBlockStore awsElasticBlockStore();

  @Nullable GitRepo gitRepo();

  @Nullable Secret secret();

  @Nullable Nfs nfs();

  @Nullable Iscsi iscsi();

  @Nullable Glusterfs glusterfs();

  @Nullable PersistentVolumeClaim persistentVolumeClaim();

  @Nullable Rbd rbd();

  @Nullable FlexVolume flexVolume();

  @Nullable Cinder cinder();

  @Nullable Cephfs cephfs();

  @Nullable Flocker flocker();

  @Nullable DownwardApi downwardAPI();

  @Nullable FibreChannel fc();

  @Nullable AzureFile azureFile();

  @Nullable ConfigMap configMap();

  @Nullable Vsphere vsphereVolume();

  @Nullable Quobyte quobyte();

  @Nullable AzureDisk azureDisk();

  @Nullable PhotonPersistentDisk photonPersistentDisk();

  @Nullable Projected projected();

  @Nullable Portworx portworxVolume();

  @Nullable ScaleIo scaleIO();

  @Nullable StorageOs storageos();

  @Nullable Csi csi();

  @Nullable Ephemeral ephemeral();

  @Nullable Image image();

  /** A source that is mounted as a file system. */
  interface Disk {
    @Nullable String fsType();

    @Nullable Boolean readOnly();
  }

  /** A source whose files Kubernetes writes. */
  interface FileDefaults {
    @Nullable Integer defaultMode();

    @Nullable Long defaultUser();
  }

  @JsonModel
  interface HostPath {
    String path();

    @Nullable String type();
  }

  @JsonModel
  interface EmptyDir {
    @Nullable String medium();

    @Nullable Quantity sizeLimit();

    @Nullable Integer mode();
  }

  @JsonModel
  interface GcePersistentDisk extends Disk {
    String pdName();

    @Nullable Integer partition();
  }

  @JsonModel
  interface AwsElasticBlockStore extends Disk {
    String volumeID();

    @Nullable Integer partition();
  }

  @JsonModel
  interface GitRepo {
    String repository();

    @Nullable String revision();

    @Nullable String directory();
  }

  @JsonModel
  interface Secret extends FileDefaults {
    @Nullable String secretName();

    List<KeyToPath> items();

    @Nullable Boolean optional();
  }

  @JsonModel
  interface ConfigMap extends KeyProjection, FileDefaults {}

  @JsonModel
  interface KeyProjection {
    @Nullable String name();

    List<KeyToPath> items();

    @Nullable Boolean optional();
  }

  @JsonModel
  interface KeyToPath {
    String key();

    String path();

    @Nullable Integer mode();

    @Nullable Long user();
  }

  @JsonModel
  interface Nfs {
    String server();

    String path();

    @Nullable Boolean readOnly();
  }

  @JsonModel
  interface Iscsi extends Disk {
    String targetPortal();

    String iqn();

    int lun();

    @Nullable String iscsiInterface();

    List<String> portals();

    @Nullable Boolean chapAuthDiscovery();

    @Nullable Boolean chapAuthSession();

    @Nullable Named secretRef();

    @Nullable String initiatorName();
  }

  @JsonModel
  interface Glusterfs {
    String endpoints();

    String path();

    @Nullable Boolean readOnly();
  }

  @JsonModel
  interface PersistentVolumeClaim {
    String claimName();

    @Nullable Boolean readOnly();
  }

  @JsonModel
  interface Rbd extends Disk {
    List<String> monitors();

    String image();

    @Nullable String pool();

    @Nullable String user();

    @Nullable String keyring();

    @Nullable Named secretRef();
  }

  @JsonModel
  interface FlexVolume extends Disk {
    String driver();

    @Nullable Named secretRef();

    Map<String, String> options();
  }

  @JsonModel
  interface Cinder extends Disk {
    String volumeID();

    @Nullable Named secretRef();
  }

  @JsonModel
  interface Cephfs {
    List<String> monitors();

    @Nullable String path();

    @Nullable String user();

    @Nullable String secretFile();

    @Nullable Named secretRef();

    @Nullable Boolean readOnly();
  }

  @JsonModel
  interface Flocker {
    @Nullable String datasetName();

    @Nullable String datasetUUID();
  }

  @JsonModel
  interface DownwardApi extends DownwardApiProjection, FileDefaults {}

  @JsonModel
  interface DownwardApiProjection {
    List<DownwardApiFile> items();
  }

  @JsonModel
  interface DownwardApiFile {
    String path();

    Container.@Nullable FieldRef fieldRef();

    Container.@Nullable ResourceFieldRef resourceFieldRef();

    @Nullable Integer mode();

    @Nullable Long user();
  }

  @JsonModel
  interface FibreChannel extends Disk {
    List<String> targetWWNs();

    @Nullable Integer lun();

    List<String> wwids();
  }

  @JsonModel
  interface AzureFile {
    String secretName();

    String shareName();

    @Nullable Boolean readOnly();
  }

  @JsonModel
  interface Vsphere {
    String volumePath();

    @Nullable String fsType();

    @Nullable String storagePolicyName();

    @Nullable String storagePolicyID();
  }

  @JsonModel
  interface Quobyte {
    String registry();

    String volume();

    @Nullable Boolean readOnly();

    @Nullable String user();

    @Nullable String group();

    @Nullable String tenant();
  }

  @JsonModel
  interface AzureDisk extends Disk {
    String diskName();

    String diskURI();

    @Nullable String cachingMode();

    @Nullable String kind();
  }

  @JsonModel
  interface PhotonPersistentDisk {
    String pdID();

    @Nullable String fsType();
  }

  @JsonModel
  interface Projected extends FileDefaults {
    List<Projection> sources();
  }

  @JsonModel
  interface Projection {
    @Nullable KeyProjection secret();

    @Nullable DownwardApiProjection downwardAPI();

    @Nullable KeyProjection configMap();

    @Nullable ServiceAccountToken serviceAccountToken();

    @Nullable ClusterTrustBundle clusterTrustBundle();

    @Nullable PodCertificate podCertificate();
  }

  @JsonModel
  interface ServiceAccountToken {
    @Nullable String audience();

    @Nullable Long expirationSeconds();

    String path();

    @Nullable Long user();
  }

  @JsonModel
  interface ClusterTrustBundle {
    @Nullable String name();

    @Nullable String signerName();

    @Nullable LabelSelector labelSelector();

    @Nullable Boolean optional();

    String path();

    @Nullable Long user();
  }

  @JsonModel
  interface PodCertificate {
    String signerName();

    String keyType();

    @Nullable Integer maxExpirationSeconds();

    @Nullable String credentialBundlePath();

    @Nullable String keyPath();

    @Nullable String certificateChainPath();

    Map<String, String> userAnnotations();

    @Nullable Long user();
  }

  @JsonModel
  interface Portworx extends Disk {
    String volumeID();
  }

  @JsonModel
  interface ScaleIo extends Disk {
    String gateway();

    String system();

    Named secretRef();

    @Nullable Boolean sslEnabled();

    @Nullable String protectionDomain();

    @Nullable String storagePool();

    @Nullable String storageMode();

    @Nullable String volumeName();
  }

  @JsonModel
  interface StorageOs extends Disk {
    @Nullable String volumeName();

    @Nullable String volumeNamespace();

    @Nullable Named secretRef();
  }

  @JsonModel
  interface Csi extends Disk {
    String driver();

    Map<String, String> volumeAttributes();

    @Nullable Named nodePublishSecretRef();
  }

  @JsonModel
  interface Ephemeral {
    @Nullable ClaimTemplate volumeClaimTemplate();
  }

  @JsonModel
  interface ClaimTemplate {
    @Nullable ObjectMeta metadata();

    ClaimSpec spec();
  }

  @JsonModel
  interface ClaimSpec {
    List<String> accessModes();

    @Nullable LabelSelector selector();

    Container.@Nullable Resources resources();

    @Nullable String volumeName();

    @Nullable String storageClassName();

    @Nullable String volumeMode();

    @Nullable DataSource dataSource();

    @Nullable DataSource dataSourceRef();

    @Nullable String volumeAttributesClassName();
  }

  @JsonModel
  interface DataSource {
    @Nullable String apiGroup();

    String kind();

    String name();

    @Nullable String namespace();
  }

  @JsonModel
  interface Image {
    @Nullable String reference();

    @Nullable String pullPolicy();
  }
}
