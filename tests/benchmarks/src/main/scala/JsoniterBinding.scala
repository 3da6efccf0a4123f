package dev.precast.benchmarks.libraries

import com.github.plokhotnyuk.jsoniter_scala.core._
import java.io.InputStream

/** jsoniter-scala, with a codec from its macro and the reader and writer that it pools. */
abstract class JsoniterBinding[T](codec: JsonValueCodec[T]) extends Binding[T] {
  // By default it would drop its buffer after each large document, and grow a new one.
  private[this] val writing = WriterConfig.withPreferredBufSize(4 << 20)

  override def read(json: Array[Byte]): T = readFromArray(json)(codec)

  override def read(json: InputStream): T = readFromStream(json)(codec)

  override def write(value: T): Array[Byte] = writeToArray(value, writing)(codec)
}
