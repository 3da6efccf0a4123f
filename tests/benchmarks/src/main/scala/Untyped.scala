package dev.precast.benchmarks.libraries

import com.github.plokhotnyuk.jsoniter_scala.core.{JsonReader, JsonValueCodec, JsonWriter}
import java.util.{ArrayList, LinkedHashMap}

/** Any JSON value, as the maps and lists that the Java peers make. jsoniter-scala has no tree. */
final class Untyped(val value: Any)

object Untyped {
  implicit val codec: JsonValueCodec[Untyped] = new JsonValueCodec[Untyped] {
    override def nullValue: Untyped = null

    override def decodeValue(in: JsonReader, default: Untyped): Untyped = new Untyped(read(in))

    override def encodeValue(x: Untyped, out: JsonWriter): Unit = write(x.value, out)
  }

  private def read(in: JsonReader): Any = in.nextToken().toChar match {
    case '{' => readObject(in)
    case '[' => readArray(in)
    case 'n' => in.readNullOrError[Any]((), "expected null")
    case first =>
      in.rollbackToken()
      if (first == '"') in.readString(null)
      else if (first == 't' || first == 'f') in.readBoolean()
      else in.readDouble()
  }

  private def readObject(in: JsonReader): LinkedHashMap[String, Any] = {
    val members = new LinkedHashMap[String, Any]
    if (!in.isNextToken('}')) {
      in.rollbackToken()
      do members.put(in.readKeyAsString(), read(in)) while (in.isNextToken(','))
      if (!in.isCurrentToken('}')) in.objectEndOrCommaError()
    }
    members
  }

  private def readArray(in: JsonReader): ArrayList[Any] = {
    val elements = new ArrayList[Any]
    if (!in.isNextToken(']')) {
      in.rollbackToken()
      do elements.add(read(in)) while (in.isNextToken(','))
      if (!in.isCurrentToken(']')) in.arrayEndOrCommaError()
    }
    elements
  }

  private def write(value: Any, out: JsonWriter): Unit = value match {
    case text: String => out.writeVal(text)
    case members: LinkedHashMap[_, _] =>
      out.writeObjectStart()
      members.forEach { (name, member) =>
        out.writeKey(name.toString)
        write(member, out)
      }
      out.writeObjectEnd()
    case elements: ArrayList[_] =>
      out.writeArrayStart()
      elements.forEach(element => write(element, out))
      out.writeArrayEnd()
    case flag: Boolean => out.writeVal(flag)
    case number: Double => out.writeVal(number)
    case _ => out.writeNull()
  }
}
