package org.ringcensus.internal.input;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.ringcensus.InvalidInputException;

/** Reads each basic algebra in a file of UACalc. No document type or outside entity is read. */
final class UaCalcAlgebras {
  private static final Pattern ROOT = Pattern.compile("<(algebra|algebraList|basicAlgebra)[\\s>]");
  private static final Pattern VALUE = Pattern.compile("[^\\s,]++");

  /** The tags that only group others, or that describe. */
  private static final Set<String> PLAIN =
      Set.of(
          "algebra algebraList basicAlgebra algName desc universe operations opSymbol opTable intArray"
              .split(" "));

  private final XMLStreamReader xml;
  private final int firstLine;
  private final Notes notes;
  private final List<TableFormat.FoundTables> algebras = new ArrayList<>();
  private final List<String> labels = new ArrayList<>();
  private final List<String> values = new ArrayList<>();
  private @Nullable FiniteModel model;
  private String name = "";
  private int arity;
  private int rows;

  private UaCalcAlgebras(XMLStreamReader xml, int firstLine, Notes notes) {
    this.notes = notes;
    this.xml = xml;
    this.firstLine = firstLine;
  }

  static boolean occurIn(TextSource source) {
    return ROOT.matcher(source.text()).find();
  }

  static List<TableFormat.FoundTables> read(TextSource source, Notes notes) {
    int start = ROOT.matcher(source.text()).results().findFirst().orElseThrow().start();
    String above = source.text().substring(0, start);
    notes.passedOver(
        Line.of(new TextSource("", above)).stream()
            .filter(l -> !l.text().startsWith("<"))
            .toList());
    int firstLine = (int) above.chars().filter(c -> c == '\n').count();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // One outer element lets files be joined, and lets a remark follow the algebra.
    String text = source.text().substring(start).replaceAll("<\\?xml[^<>\\n]*+>|<!DOCTYPE", "");
    try {
      StringReader whole = new StringReader("<algebraList>" + text + "</algebraList>");
      return new UaCalcAlgebras(factory.createXMLStreamReader(whole), firstLine, notes).all();
    } catch (XMLStreamException e) {
      int line = firstLine + (e.getLocation() == null ? 1 : e.getLocation().getLineNumber());
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new InvalidInputException("line " + line + " is not valid XML: " + cause, e);
    }
  }

  private List<TableFormat.FoundTables> all() throws XMLStreamException {
    while (xml.hasNext()) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        open(xml.getLocalName());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        close(xml.getLocalName());
      } else if (event == XMLStreamConstants.CHARACTERS && rows > 0 && !xml.isWhiteSpace()) {
        throw error(Messages.quote(xml.getText().strip()) + " stands outside any <row>");
      }
    }
    if (algebras.isEmpty()) {
      throw new InvalidInputException("there is no <basicAlgebra> in it");
    }
    return algebras;
  }

  private void open(String tag) throws XMLStreamException {
    switch (tag) {
      case "cardinality" -> model = new FiniteModel(line(), xml.getElementText().strip());
      case "elem" -> labels.add(SymbolTable.symbol(xml.getElementText().strip()));
      case "opName" -> name = xml.getElementText().strip();
      case "arity" -> {
        String text = xml.getElementText().strip();
        if (!text.matches("\\d\\d?")) {
          throw error(Messages.quote(text) + " is no arity");
        }
        arity = Integer.parseInt(text);
      }
      case "op" -> values.clear();
      case "row" -> {
        String index = xml.getAttributeValue(null, "r");
        if (arity == 2 && index != null && !index.replace(" ", "").equals("[" + rows + "]")) {
          throw error("row " + Messages.quote(index) + " stands where [" + rows + "] should");
        }
        rows++;
        VALUE.matcher(xml.getElementText()).results().forEach(v -> values.add(v.group().intern()));
      }
      default -> {
        if (tag.endsWith("Algebra") && !PLAIN.contains(tag)) {
          throw error("<" + tag + "> has no tables of its own; save it as a basic algebra");
        }
        if (!PLAIN.contains(tag)) {
          notes.warn("the tag " + Messages.quote(tag) + " is not understood, and is ignored");
        }
      }
    }
  }

  private void close(String tag) {
    if (tag.equals("op")) {
      model().addOperation(name, arity, List.copyOf(values));
      name = "";
      rows = 0;
    } else if (tag.equals("basicAlgebra")) {
      model().label(List.copyOf(labels));
      algebras.add(model().found());
      labels.clear();
      model = null;
    }
  }

  private FiniteModel model() {
    if (model == null) {
      throw error("the algebra has no <cardinality> before this");
    }
    return model;
  }

  private int line() {
    return firstLine + xml.getLocation().getLineNumber();
  }

  private InvalidInputException error(String complaint) {
    return new InvalidInputException("line " + line() + ": " + complaint);
  }
}
