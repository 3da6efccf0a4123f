package dev.precast.language.apis.google;

import dev.precast.annotation.JsonConstant;
import dev.precast.annotation.JsonModel;
import dev.precast.annotation.JsonQuoted;
import java.net.URI;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object in Cloud Storage. */
@JsonModel
interface StorageObject {
  @JsonConstant("storage#object")
  String kind();

  String id();

  String bucket();

  String name();

  @JsonQuoted
  long generation();

  @JsonQuoted
  long metageneration();

  @JsonQuoted
  @Nullable Long size();

  @Nullable String contentType();

  @Nullable String contentEncoding();

  @Nullable String contentDisposition();

  @Nullable String contentLanguage();

  @Nullable String cacheControl();

  @Nullable String storageClass();

  @Nullable Integer componentCount();

  byte @Nullable [] crc32c();

  byte @Nullable [] md5Hash();

  @Nullable String etag();

  Map<String, String> metadata();

  @Nullable Instant timeCreated();

  @Nullable Instant updated();

  @Nullable Instant timeDeleted();

  @Nullable Instant timeStorageClassUpdated();

  @Nullable Instant retentionExpirationTime();

  @Nullable Boolean temporaryHold();

  @Nullable Boolean eventBasedHold();

  @Nullable String kmsKeyName();

  @Nullable CustomerEncryption customerEncryption();

  @Nullable URI mediaLink();

  @Nullable URI selfLink();

  @JsonModel
  interface CustomerEncryption {
    String encryptionAlgorithm();

    byte[] keySha256();
  }
}
