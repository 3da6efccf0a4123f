package dev.precast.gedcomx;

import dev.precast.annotation.JsonModel;
import org.jspecify.annotations.Nullable;

/** An agent's account with an online service. */
@JsonModel
public interface OnlineAccount extends Node {
  /** Returns the service's home page. Required. */
  @Nullable ResourceReference serviceHomepage();

  /** Returns what the service calls the account. Required. */
  @Nullable String accountName();
}
