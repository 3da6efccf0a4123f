package dev.precast.examples;

/** What to do with a document: a command that every format has, or one format's report. */
sealed interface Action permits Arguments.Command, Report {
  /** Returns the word that selects this action. */
  String word();
}
