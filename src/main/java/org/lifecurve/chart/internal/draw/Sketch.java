package org.lifecurve.chart.internal.draw;

import java.util.List;
import java.util.function.Consumer;

/** What a figure says and how it is drawn, before it has a size or a format. */
public record Sketch(String title, String subtitle, List<String> notes, Consumer<Canvas> body) {}
