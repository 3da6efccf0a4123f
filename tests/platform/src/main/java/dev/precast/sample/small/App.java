package dev.precast.sample.small;

/** Reads one model and writes it again. */
public final class App {
  private App() {}

  /** Takes a document. */
  public static void main(String[] args) {
    User user = UserJson.CODEC.read(args[0]);
    System.out.println(user.name() + ": " + UserJson.CODEC.toJson(user));
  }
}
