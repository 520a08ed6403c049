package org.lifecurve;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** XTbML files of our own making. */
public final class MadeUpArchive {
    private MadeUpArchive() {}

    /** A table of q at ages 0 to 100. */
    public static String table(int id, String name, IntToDoubleFunction q) {
        String values = IntStream.rangeClosed(0, 100)
                .mapToObj(age -> "<Y t=\"" + age + "\">" + q.applyAsDouble(age) + "</Y>")
                .collect(Collectors.joining());
        return """
                <?xml version="1.0" encoding="utf-8"?>
                <XTbML><ContentClassification><TableIdentity>%s</TableIdentity>
                <ContentType tc="84">Population Mortality</ContentType><TableName>%s</TableName></ContentClassification>
                <Table><MetaData><ScalingFactor>0</ScalingFactor><AxisDef id="Age"><AxisName>Age</AxisName>
                <MinScaleValue>0</MinScaleValue><MaxScaleValue>100</MaxScaleValue></AxisDef></MetaData>
                <Values><Axis>%s</Axis></Values></Table></XTbML>
                """.formatted(id, name, values);
    }
}
