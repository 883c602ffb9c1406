package org.lipfield.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** A node of one of the project's XML files, to ask with XPath. Namespaces are ignored. */
record Xml(Node node) {
  /** Reads a file, given by its path from the top of the checkout. */
  static Xml file(String path) {
    try (InputStream in = Files.newInputStream(Path.of("../..", path))) {
      return read(in);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Xml read(InputStream in) throws IOException {
    try {
      return new Xml(DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(in));
    } catch (ParserConfigurationException | SAXException failure) {
      throw new IOException(failure);
    }
  }

  List<Xml> nodes(String path) {
    List<Xml> found = new ArrayList<>();
    try {
      XPathFactory.newInstance()
          .newXPath()
          .evaluateExpression(path, node, XPathNodes.class)
          .forEach(match -> found.add(new Xml(match)));
    } catch (XPathExpressionException mistake) {
      throw new IllegalArgumentException(path, mistake);
    }
    return found;
  }

  List<String> texts(String path) {
    return nodes(path).stream().map(match -> match.node.getTextContent().strip()).toList();
  }

  /** Returns the text of the first match, or an empty text. */
  String text(String path) {
    return texts(path).stream().findFirst().orElse("");
  }
}
