package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A researcher, user or organisation that contributes data or keeps sources. */
@JsonModel
public interface Agent extends Identified {
  /** Returns the names, the preferred one first. */
  List<TextValue> names();

  /** Returns the home page. */
  @Nullable ResourceReference homepage();

  /** Returns the OpenID. */
  @Nullable ResourceReference openid();

  /** Returns the accounts with online services. */
  List<OnlineAccount> accounts();

  /** Returns the e-mail addresses, as {@code mailto:} URIs. */
  List<ResourceReference> emails();

  /** Returns the phone and fax numbers, as URIs. */
  List<ResourceReference> phones();

  /** Returns the postal addresses. */
  List<Address> addresses();

  /** Returns the {@link Person} who is this agent. */
  @Nullable ResourceReference person();
}
