/**
 * Ten of Stripe's resources. Only they and accounts can be expanded; a reference to anything else
 * is its id. Of the ways to pay, only cards have their details.
 */
@JsonPackage(
    naming = Naming.SNAKE_CASE,
    enumNaming = Naming.SNAKE_CASE,
    unknown = Unknown.REJECT,
    stripPrefixes = false)
package dev.precast.language.apis.stripe;

import dev.precast.annotation.JsonPackage;
import dev.precast.annotation.Naming;
import dev.precast.annotation.Unknown;
