package dev.precast.orcid;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.module.jaxb.JaxbAnnotationModule;
import javax.xml.XMLConstants;
import javax.xml.bind.JAXBContext;
import javax.xml.bind.Marshaller;
import javax.xml.validation.SchemaFactory;
import org.xml.sax.helpers.DefaultHandler;

/** Takes a request as ORCID's own model does: binds it strictly, and checks it against the XSDs. */
final class OrcidModel {
  private static final String PACKAGE = "org.orcid.jaxb.model.v3.release.record.";
  private static final ObjectMapper MAPPER =
      new ObjectMapper().registerModule(new JaxbAnnotationModule());

  private OrcidModel() {}

  /**
   * Returns what the model writes for the request that it accepted.
   *
   * @param type the simple name of ORCID's class
   * @param schema the name of its XSD, without the version
   */
  static byte[] accept(byte[] json, String type, String schema) throws Exception {
    Object bound = MAPPER.readValue(json, Class.forName(PACKAGE + type));
    Marshaller marshaller = JAXBContext.newInstance(bound.getClass()).createMarshaller();
    marshaller.setSchema(
        SchemaFactory.newInstance(XMLConstants.W3C_XML_SCHEMA_NS_URI)
            .newSchema(bound.getClass().getResource("/record_3.0/" + schema + "-3.0.xsd")));
    marshaller.marshal(bound, new DefaultHandler());
    return MAPPER.writeValueAsBytes(bound);
  }
}
