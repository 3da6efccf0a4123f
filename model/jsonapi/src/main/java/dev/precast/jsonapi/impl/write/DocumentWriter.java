package dev.precast.jsonapi.impl.write;

import static dev.precast.jsonapi.impl.MemberNames.DATA;
import static dev.precast.jsonapi.impl.MemberNames.INCLUDED;

import dev.precast.internal.Output;
import dev.precast.jsonapi.Resource;
import dev.precast.jsonapi.impl.Trees;
import dev.precast.jsonapi.impl.model.DocumentParts;
import dev.precast.jsonapi.impl.model.PrimaryData;
import dev.precast.jsonapi.impl.model.RelationshipParts;
import dev.precast.jsonapi.impl.model.ResourceModel;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** Writes the top level of a document. */
public final class DocumentWriter {
  private DocumentWriter() {}

  public static void write(
      DocumentParts<?> document, ResourceModel ofCodec, boolean isLinkage, Output out)
      throws IOException {
    // The codec of a relationship's URL need not know the models, but the relationship's owner
    // does.
    RelationshipParts linkage = document.primary.relationship;
    ResourceModel root =
        linkage == null || linkage.field.owner == null ? ofCodec : linkage.field.owner;
    Set<String> paths = document.selection.paths();
    if (paths != null && document.hasData()) {
      if (isLinkage) {
        IncludePaths.checkFromOwner(paths, document.primary, root);
      } else {
        IncludePaths.check(paths, root);
      }
    }
    List<Resource> included = Inclusion.of(document, root.reachable());
    ResourceWriter writer = new ResourceWriter(out, root.reachable(), document.selection);
    out.beginObject();
    if (document.primary.form == PrimaryData.Form.MANY) {
      out.name(DATA);
      writer.array(document.primary.items);
    } else if (document.primary.form == PrimaryData.Form.ONE) {
      out.name(DATA);
      writer.item(document.primary.items.get(0));
    } else if (document.hasData()) {
      out.name(DATA).nullValue();
    }
    if (included != null) {
      out.name(INCLUDED);
      writer.array(included);
    }
    // A malformed value of included is among the rest.
    boolean isReplaced = included != null || document.selection.onlyPaths();
    out.extras((isReplaced ? Trees.without(document.rest, "included") : document.rest).asObject());
    out.endObject();
  }
}
