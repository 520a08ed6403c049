package org.lifecurve.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lifecurve.chart.description.Axis;
import org.lifecurve.chart.description.Palette;
import org.lifecurve.chart.description.Panel;
import org.lifecurve.chart.description.Pen;
import org.lifecurve.chart.description.PointShape;
import org.lifecurve.chart.description.Series;
import org.lifecurve.chart.internal.draw.Chart;
import org.lifecurve.chart.internal.draw.PanelDraft;
import org.lifecurve.chart.internal.draw.Points;
import org.lifecurve.chart.internal.draw.Ticks;
import org.lifecurve.chart.internal.figure.YearlyRates;
import org.lifecurve.rates.BadInputException;
import org.lifecurve.rates.Label;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class FigureTest {
    private static final Figure FIGURE = Figures.standard().rates(List.of(Samples.austria()));

    @TempDir
    Path folder;

    @Test
    void thePngIsTheImage() throws Exception {
        Figure figure = FIGURE.withWidth(800);
        BufferedImage drawn = figure.image();
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(figure.png()));
        assertThat(read.getRGB(0, 0, 800, read.getHeight(), null, 0, 800))
                .isEqualTo(drawn.getRGB(0, 0, 800, drawn.getHeight(), null, 0, 800));
    }

    @Property(tries = 25, seed = "1")
    void inkAndTicksStandWhereTheDescriptionSays(
            @ForAll Axis.Scale scale,
            @ForAll @IntRange(min = -12, max = 5) int size,
            @ForAll @IntRange(min = 2, max = 400) int spread) {
        double high = scale == Axis.Scale.WHOLE ? size + spread : Math.pow(10, size) * spread;
        double low = scale == Axis.Scale.WHOLE ? size : high / (scale == Axis.Scale.COUNT ? 2 : spread);
        Chart chart = new Chart("Year");
        Points points = new Points(new double[] {1990, 1990 + spread}, new double[] {low, high});
        for (int height : List.of(PanelDraft.SHORT, PanelDraft.TALL)) {
            chart.panel("", "", "", scale, height)
                    .add("", Series.Role.OTHER, points, Pen.points(Palette.distinct(0), PointShape.CIRCLE, 3));
        }
        Drawing drawing = new Drawing(Figure.of(chart.figure("", "")));
        for (Drawing.Ruler panel : List.of(drawing.panel(0), drawing.panel(1))) {
            assertThat(List.of(panel.colourAt(1990, low), panel.colourAt(1990 + spread, high)))
                    .containsOnly(Palette.distinct(0));
            Panel described = panel.frame.panel();
            assertThat(Ticks.of(described.up(), Math.min(10, described.height() / 24 + 1))
                            .values())
                    .hasSizeGreaterThan(1)
                    .allSatisfy(
                            tick -> assertThat(panel.pixel(panel.frame.area().getX() - 2, panel.frame.y(tick) - 0.1))
                                    .isNotEqualTo(Palette.PAPER));
        }
    }

    @Test
    void anSvgPutsItsSeriesInsideThePanelsFrame() throws Exception {
        Element series = (Element) XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate("//*[starts-with(@transform, 'matrix')][*/@clip-path]", parse(FIGURE), XPathConstants.NODE);
        double[] matrix = numbers(series.getAttribute("transform"));
        double[] clip = numbers(((Element)
                        parse(FIGURE).getElementsByTagName("clipPath").item(0).getFirstChild())
                .getAttribute("d"));
        Rectangle2D frame = new Drawing(FIGURE).panel(0).frame.area();

        new AffineTransform(matrix).transform(clip, 0, clip, 0, 3);

        assertThat(new double[] {clip[0], clip[1], clip[4], clip[5]})
                .containsExactly(
                        new double[] {frame.getX(), frame.getY(), frame.getMaxX(), frame.getMaxY()}, within(0.5));
    }

    @Test
    void manyThreadsGiveTheSameBytes() {
        assertThat(IntStream.range(0, 6)
                        .parallel()
                        .mapToObj(i -> Arrays.hashCode(FIGURE.withWidth(320).png()) + FIGURE.svg())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aNameStaysTextInSvg() throws Exception {
        String name = "<script>alert(1)</script> & \"more\"";
        Document svg = parse(Figures.standard().rates(List.of(Samples.austria().withLabel(Label.of(name)))));

        assertThat(svg.getElementsByTagName("script").getLength()).isZero();
        assertThat(svg.getDocumentElement().getTextContent()).contains(name);
    }

    @Property(tries = 15, seed = "1")
    void anyTitleGivesWellFormedAndLegibleSvg(@ForAll @StringLength(max = 600) String title) throws Exception {
        Figure figure = FIGURE.withTitle(title).withSubtitle(title).withNote(title);

        assertThat(parse(figure).getDocumentElement().getTagName()).isEqualTo("svg");
        new Drawing(figure).assertLegible();
    }

    @Test
    void stackedFiguresShareTheirTitleAndNotes() {
        Figure both = FIGURE.above(FIGURE.withSubtitle("again"));
        Drawing drawing = new Drawing(both);

        assertThat(drawing.panels()).isEqualTo(2);
        assertThat(drawing.words()).containsOnlyOnce(FIGURE.title(), "again", YearlyRates.GROUPS);
    }

    @Test
    void theExtensionChoosesTheFormat() throws Exception {
        FIGURE.save(folder.resolve("a.PNG"));
        FIGURE.save(folder.resolve("a.svg"));

        assertThat(ImageIO.read(folder.resolve("a.PNG").toFile()).getWidth()).isEqualTo(1280);
        assertThat(Files.readString(folder.resolve("a.svg"))).startsWith("<svg");
        assertThatThrownBy(() -> FIGURE.save(folder.resolve("a.pdf")))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(".png or .svg");
        assertThat(folder.resolve("a.pdf")).doesNotExist();
    }

    @Test
    void aWidthPastTheLimitIsRefused() {
        assertThatThrownBy(() -> FIGURE.withWidth(100_000)).hasMessageContaining("320 to 5120");
    }

    private static double[] numbers(String attribute) {
        return Pattern.compile("-?[\\d.]+")
                .matcher(attribute)
                .results()
                .mapToDouble(found -> Double.parseDouble(found.group()))
                .toArray();
    }

    private static Document parse(Figure figure) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(figure.svg().getBytes(UTF_8)));
    }
}
