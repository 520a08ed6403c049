package org.lifecurve.web.internal.run;

import java.util.List;
import java.util.Map;

/**
 * One command, as the page asks for it.
 *
 * @param name what a download of several results calls this one
 * @param words such as {@code plot} and {@code fit}
 * @param source the id of the inputs
 * @param options by their names on the command line; a switch is {@code true}, and a further input is a source's id
 */
public record Request(String name, List<String> words, String source, Map<String, String> options) {}
