package dev.precast.benchmarks.libraries;

import com.alibaba.fastjson2.JSON;
import com.alibaba.fastjson2.JSONFactory;
import java.io.InputStream;

/** fastjson2, with the readers and writers that it generates at run time. */
public final class FastjsonBinding<T> implements Binding<T> {
  private final Class<T> type;

  /** Sets the library up for a class. */
  public FastjsonBinding(Class<T> type) {
    this.type = type;
    // With these features off it generates leaner code.
    JSONFactory.setDisableReferenceDetect(true);
    JSONFactory.setDisableArrayMapping(true);
    JSONFactory.setDisableAutoType(true);
    JSONFactory.setDisableJSONB(true);
    JSONFactory.setDisableSmartMatch(true);
  }

  @Override
  public T read(byte[] json) {
    return JSON.parseObject(json, type);
  }

  @Override
  public T read(InputStream json) {
    return JSON.parseObject(json, type);
  }

  @Override
  public byte[] write(T value) {
    return JSON.toJSONBytes(value);
  }
}
