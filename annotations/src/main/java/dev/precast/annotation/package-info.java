/**
 * The annotations that describe a model; start at {@link dev.precast.annotation.JsonModel}. They
 * are needed only to compile.
 */
package dev.precast.annotation;
