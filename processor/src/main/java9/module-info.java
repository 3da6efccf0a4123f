/** The annotation processor. It has no API. */
@SuppressWarnings("requires-automatic") // AutoService has no descriptor.
module dev.precast.processor {
  requires dev.precast.annotation;
  requires java.compiler;
  requires static com.google.auto.service;
  requires static org.jspecify;

  provides javax.annotation.processing.Processor with
      dev.precast.processor.OptionProcessor,
      dev.precast.processor.PrecastProcessor;
}
