package org.lifecurve.chart.internal.draw;

import java.io.StringWriter;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Turns a canvas into SVG. Words are anchored text elements, so they stay in place when the viewer's font differs. */
public final class Svg {
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";

    private final Document document;
    private final Context context;

    private Svg(Document document) {
        this.document = document;
        this.context = new Context(document);
    }

    public static String of(Canvas canvas, String title) {
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .newDocument();
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter xml = new StringWriter();
            writer.transform(new DOMSource(new Svg(document).root(canvas, title)), new StreamResult(xml));
            return xml + "\n";
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IllegalStateException("the JDK could not write XML", e);
        }
    }

    private Element root(Canvas canvas, String title) {
        SVGGraphics2D graphics = new SVGGraphics2D(context, false);
        canvas.paintShapes(graphics);
        Element root = graphics.getRoot();
        root.setAttribute("width", Integer.toString(canvas.getWidth()));
        root.setAttribute("height", Integer.toString(canvas.getHeight()));
        root.setAttribute("viewBox", "0 0 " + Canvas.WIDTH + " " + canvas.height());
        root.setAttribute("role", "img");
        root.setAttribute("font-family", "'" + String.join("', '", Lettering.FAMILIES) + "', sans-serif");
        root.insertBefore(element("title", Lettering.printable(title)), root.getFirstChild());
        Element words = element("g", "");
        words.setAttribute("stroke", "none");
        canvas.texts().forEach(text -> words.appendChild(text(text)));
        root.appendChild(words);
        return root;
    }

    private Element text(PlacedText text) {
        Element element = element("text", text.words());
        element.setAttribute("x", context.doubleString(text.x()));
        element.setAttribute("y", context.doubleString(text.baseline()));
        element.setAttribute("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT));
        element.setAttribute("font-size", Integer.toString(text.lettering().size));
        element.setAttribute("fill", text.colour());
        if (text.lettering().bold) {
            element.setAttribute("font-weight", "bold");
        }
        if (text.angle() != 0) {
            element.setAttribute(
                    "transform",
                    "rotate(" + context.doubleString(Math.toDegrees(text.angle())) + " "
                            + context.doubleString(text.x()) + " " + context.doubleString(text.y()) + ")");
        }
        return element;
    }

    private Element element(String name, String content) {
        Element element = document.createElementNS(NAMESPACE, name);
        element.setTextContent(content);
        return element;
    }

    /** Batik shares one number format between all threads, which is not safe, so each drawing has its own. */
    private static final class Context extends SVGGeneratorContext {
        Context(Document document) {
            super(document);
            SVGGeneratorContext usual = createDefault(document);
            setIDGenerator(usual.getIDGenerator());
            setExtensionHandler(usual.getExtensionHandler());
            setImageHandler(usual.getImageHandler());
            setStyleHandler(usual.getStyleHandler());
            setErrorHandler(usual.getErrorHandler());
            // Scales are written in this format too, and XChart's is a quarter.
            decimalFormat = new DecimalFormat("0.##", DecimalFormatSymbols.getInstance(Locale.ROOT));
        }
    }
}
