package dev.precast.language.apis.google;

import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import dev.precast.annotation.JsonScalar;
import dev.precast.annotation.JsonSubtypes;
import dev.precast.annotation.JsonTag;
import dev.precast.annotation.Redacted;
import dev.precast.annotation.Tagging;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A build in Cloud Build. */
@JsonModel
interface Build {
  @Nullable String id();

  String projectId();

  Status status();

  @Nullable String statusDetail();

  @Nullable Source source();

  @Nullable Results results();

  @Nullable Instant createTime();

  @Nullable Instant startTime();

  @Nullable Instant finishTime();

  @Nullable Seconds timeout();

  @Nullable Seconds queueTtl();

  List<String> images();

  @Nullable Artifacts artifacts();

  @Nullable String logsBucket();

  @Nullable String buildTriggerId();

  @Nullable Options options();

  @Nullable URI logUrl();

  Map<String, String> substitutions();

  List<String> tags();

  List<Secret> secrets();

  Map<String, TimeSpan> timing();

  enum Status {
    STATUS_UNKNOWN,
    QUEUED,
    WORKING,
    SUCCESS,
    FAILURE,
    INTERNAL_ERROR,
    TIMEOUT,
    CANCELLED,
    EXPIRED
  }

  /** A duration, such as {@code "3.5s"}. */
  @JsonScalar
  record Seconds(String value) {
    Duration toDuration() {
      return Duration.parse("PT" + value);
    }
  }

  @JsonModel
  interface TimeSpan {
    @Nullable Instant startTime();

    @Nullable Instant endTime();
  }

  @JsonSubtypes(tagging = Tagging.WRAPPER)
  sealed interface Source {}

  @JsonModel
  @JsonTag("storageSource")
  non-sealed interface StorageSource extends Source {
    String bucket();

    String object();

    @JsonQuoted
    @Nullable Long generation();
  }

  @JsonModel
  @JsonTag("repoSource")
  non-sealed interface RepoSource extends Source {
    @Nullable String projectId();

    String repoName();

    @Nullable String branchName();

    @Nullable String tagName();

    @Nullable String commitSha();

    @Nullable String dir();
  }

  @JsonModel
  interface Results {
    List<BuiltImage> images();

    List<String> buildStepImages();

    List<byte[]> buildStepOutputs();

    @Nullable String artifactManifest();

    @JsonQuoted
    @Nullable Long numArtifacts();

    @Nullable TimeSpan artifactTiming();
  }

  @JsonModel
  interface BuiltImage {
    String name();

    String digest();

    @Nullable TimeSpan pushTiming();
  }

  @JsonModel
  interface Artifacts {
    List<String> images();

    @Nullable ArtifactObjects objects();
  }

  @JsonModel
  interface ArtifactObjects {
    URI location();

    List<String> paths();

    @Nullable TimeSpan timing();
  }

  @JsonModel
  interface Secret {
    String kmsKeyName();

    @Redacted
    Map<String, byte[]> secretEnv();
  }

  @JsonModel
  interface Options {
    List<HashType> sourceProvenanceHash();

    @Nullable VerifyOption requestedVerifyOption();

    @Nullable Machine machineType();

    @JsonQuoted
    @Nullable Long diskSizeGb();

    @Nullable SubstitutionOption substitutionOption();

    @Nullable LogStreamingOption logStreamingOption();

    @Nullable String workerPool();

    @Nullable LoggingMode logging();

    List<String> env();

    List<String> secretEnv();

    List<Volume> volumes();
  }

  @JsonModel
  interface Volume {
    String name();

    String path();
  }

  /** Protobuf gives a constant by its number where the sender does not know its name. */
  @JsonSubtypes(tagging = Tagging.NONE)
  sealed interface Machine {}

  enum MachineType implements Machine {
    UNSPECIFIED,
    N1_HIGHCPU_8,
    N1_HIGHCPU_32
  }

  @JsonScalar
  record MachineNumber(int value) implements Machine {}

  enum HashType {
    NONE,
    SHA256,
    MD5
  }

  enum VerifyOption {
    NOT_VERIFIED,
    VERIFIED
  }

  enum SubstitutionOption {
    MUST_MATCH,
    ALLOW_LOOSE
  }

  enum LogStreamingOption {
    STREAM_DEFAULT,
    STREAM_ON,
    STREAM_OFF
  }

  enum LoggingMode {
    LOGGING_UNSPECIFIED,
    LEGACY,
    GCS_ONLY
  }
}
