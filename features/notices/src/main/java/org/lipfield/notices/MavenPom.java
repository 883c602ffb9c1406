package org.lipfield.notices;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** What a library's POM in the local repository says of it. */
record MavenPom(Path repository, Document xml) {
  static MavenPom read(Path repository, Path file) throws IOException {
    try {
      return new MavenPom(
          repository,
          DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile()));
    } catch (ParserConfigurationException | SAXException failure) {
      throw new IOException(file + " cannot be read", failure);
    }
  }

  /** Returns the texts at a path under {@code project}, here or in the nearest parent with any. */
  List<String> inherited(String path) throws IOException {
    List<String> own = texts(path);
    if (!own.isEmpty() || texts("parent").isEmpty()) {
      return own;
    }
    String artifact = texts("parent/artifactId").get(0);
    String version = texts("parent/version").get(0);
    Path parent =
        repository
            .resolve(texts("parent/groupId").get(0).replace('.', '/'))
            .resolve(Path.of(artifact, version, artifact + "-" + version + ".pom"));
    return read(repository, parent).inherited(path);
  }

  List<String> texts(String path) {
    try {
      NodeList nodes =
          (NodeList)
              XPathFactory.newInstance()
                  .newXPath()
                  .evaluate("/project/" + path, xml, XPathConstants.NODESET);
      List<String> texts = new ArrayList<>();
      for (int k = 0; k < nodes.getLength(); k++) {
        texts.add(nodes.item(k).getTextContent().strip());
      }
      return texts;
    } catch (XPathExpressionException mistake) {
      throw new IllegalArgumentException(path, mistake);
    }
  }
}
