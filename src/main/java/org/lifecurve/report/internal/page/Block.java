package org.lifecurve.report.internal.page;

import java.util.List;

/** A piece of a section. All text is plain, and is escaped when the page is written. */
sealed interface Block
        permits Block.Subheading, Block.Paragraph, Block.Command, Block.Bullets, Block.Gallery, PageTable {
    record Subheading(String text) implements Block {}

    record Paragraph(String text) implements Block {}

    record Command(String text) implements Block {}

    record Bullets(List<String> items) implements Block {}

    record Gallery(List<Illustration> illustrations) implements Block {}
}
