package org.lifecurve.web.internal.study;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class MigrationProperties {
    /** The choices of 0.1.0 that acted whatever the others were. */
    private static final String NAMES =
            "year loss ages hump dispersion against fix moved rival residuals apart method window"
                    + " exclude keep-shocks decline improvement set long-term origin to age valued basis cohort abridge close"
                    + " expression interest payments escalation guarantee spouse-age";

    @Provide
    Arbitrary<Map<String, String>> choices() {
        return Arbitraries.maps(
                        Arbitraries.of(NAMES.split(" ")),
                        Arbitraries.strings()
                                .withChars("aZ09=@:%.\"\\<é")
                                .ofMinLength(1)
                                .ofMaxLength(8))
                .ofMaxSize(20);
    }

    @Property(tries = 100, seed = "22")
    void everyChoiceSurvivesTheMigrationAndASecondSaving(@ForAll("choices") Map<String, String> choices)
            throws IOException {
        FlatStudy old = new FlatStudy(
                1,
                "fit",
                List.of(new FlatStudy.FlatSource("japan", "japan", Map.of())),
                "japan",
                "",
                List.of(),
                choices,
                List.of());
        SavedStudy study = SavedStudy.parse(new ObjectMapper().writeValueAsBytes(old));
        Map<String, String> found = new HashMap<>(study.annuity());
        study.sources().get(0).populations().get("").choices().values().forEach(found::putAll);
        assertThat(found).isEqualTo(choices);
        assertThat(SavedStudy.parse(study.bytes())).isEqualTo(study);
    }
}
