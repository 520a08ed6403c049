package org.lifecurve.io;

import java.util.Arrays;
import java.util.stream.Collectors;

/** Writes small XTbML files. A block's values are spelt "age=value", or "outer:inner=value" for two axes. */
final class XtbmlSamples {
    private XtbmlSamples() {}

    static String file(String content, String name, String... blocks) {
        return "\ufeff<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<XTbML><ContentClassification><TableIdentity>1</TableIdentity>\n"
                + "<ContentType tc=\"1\">" + content + "</ContentType><TableName>" + name
                + "</TableName></ContentClassification>\n"
                + String.join("\n", blocks) + "</XTbML>\n";
    }

    /** The axes are spelt "Name:min:max", parted by spaces. */
    static String block(String description, String axes, String values) {
        return "<Table><MetaData><ScalingFactor>0</ScalingFactor><TableDescription>" + description
                + "</TableDescription>"
                + each(
                        axes,
                        "([^:]+):(\\d+):(\\d+)",
                        "<AxisDef id=\"$1\"><AxisName>$1</AxisName><MinScaleValue>$2</MinScaleValue><MaxScaleValue>$3</MaxScaleValue></AxisDef>")
                + "</MetaData>\n<Values>"
                + (values.contains(":")
                        ? each(values, "(\\d+):(\\d+)=(.*)", "<Axis t=\"$1\"><Axis><Y t=\"$2\">$3</Y></Axis></Axis>")
                        : "<Axis>" + each(values, "(\\d+)=(.*)", "<Y t=\"$1\">$2</Y>") + "</Axis>")
                + "</Values></Table>";
    }

    static String population(String name, String values) {
        return file("Population Mortality", name, block(name, "Age:0:1", values));
    }

    private static String each(String items, String pattern, String xml) {
        return Arrays.stream(items.split(" "))
                .map(item -> item.replaceAll(pattern, xml))
                .collect(Collectors.joining("\n"));
    }
}
