package org.lifecurve.io.internal.read.words;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.lifecurve.rates.Measure;

/** What a column holds, with the names that it goes by. Names are matched in lower case, without punctuation. */
public enum Field {
    AGE(
            "(?:exact|attained|start|starting|from|issue|entry|select|single)?age(?:s|x|group|groups|grp|band|class|range|interval|start|grpstart"
                    + "|from|lower|label|cat|category)?(?:in)?(?:years?|yrs)?(?:x)?|x|xi|xtoxn|xxn|anb|alb|agelastbirthday|agenearestbirthday"
                    + "|ageatstartofinterval|ageatselection|ageatentry|(?:vollendetes|genaues)?alter|alters(?:gruppe|jahre?)|idade|alder|xy"
                    + "|(?:single|five|ten)year(?:of)?age(?:s|groups?)?|(?:groupe|classe|tranche)s?dages?|age(?:revolu|atteint|exact|reached|enannees|[ao][tnu]31de).*|(?:gruposde)?edad(?:es|simple)?x?|(?:classidi)?etax?|etaeclassidieta|leeftijd(?:op.*|sgroep)?"),
    WIDTH("width|agewidth|intervalwidth|agegrpspan|span"),
    LAST_AGE("age(?:to|end|upper|max)|(?:to|end|upper|max)age"),
    /** Whether the row is the open group. */
    OPEN("openinterval|openageinterval|opengroup"),
    DURATION("duration|dur"),
    TABLE("table|tablename"),
    /** A place or another group that tells tables apart. */
    GROUP(
            "(?:area|region|country|location|state|county|district|geography|geo|entity|province|city|nation|place|group"
                    + "|localauthority|municipality|pop)(?:name|code|id)|area|region|country|location|state|county|district|geography"
                    + "|geo|entity|province|city|nation|place|group|localauthority|municipality|name|code|iso3|cntry|race|ethnicity"
                    + "|scenario|variant|method|smoker|(?:imd|deprivation)?(?:decile|quintile)|bundesland|regione|provincia|provincie|territorio|ripartizione|regios?|comunidades(?:yciudades)?autonomas|provincias|departement"),
    YEAR(
            "years?|yr|period|timeperiod|time|calendaryear|referenceyear|jahr|zeit|annee|ano|anno|jaar|refdate|periodedereference|periodo|periode|perioden"),
    COHORT("cohort|birthcohort|yearofbirth|birthyear|yob|generation"),
    SEX("sex|gender|geschlecht|sexe|sexo|sesso|geslacht"),
    BASIS("basis"),
    /** The name of the measure in each row. */
    INDICATOR(
            "indicator|indicatorname|measure|variable|statistic|function|indicde|gho|element|funciones|funzionibiometriche"),
    LAW("law"),
    ENTER("enter|entry|enterage|ageatenter"),
    EXIT("exit|lifetime|lifetimes|exitage|ageatexit|ageatdeath"),
    EVENT("event|died|dead|death"),
    QX(
            "(?:death|mortality)prob(?:ability|abilities)?[a-z]?|prob(?:ability|abilities)?of(?:dying|death).*|proportiondying.*"
                    + "|sterbewahrscheinlichkeit(?:en)?|probdeath"
                    + "|quotients?demortalite|probabilites?de(?:deces|mourir).*|probabilitadimorte|riesgodemuerte|probabilidadde(?:muerte|morir|fallecer)|sterfte(?:kans(?:en|\\d)?|quotient(?:en)?)"),
    MX(
            "(?:agespecific|central)?deathrates?(?:between.*)?|central(?:mortality)?rates?(?:ofmortality)?|asdr|asmr|sterberate|sterbeziffer"
                    + "|tauxdemortalite|tass[oi]dimortalita|tasas?demortalidad|sterftecijfer"),
    DEATHS(
            "(?:numberof|noof|n|num|observed|actual|registered)?deaths(?:count|ininterval)?|deathcounts?|sterbefalle|todesfalle|(?:nombrede)?deces|defunciones|decessi|morti|overledenen|sterfgevallen"),
    EXPOSURE(
            "(?:central)?exposures?(?:torisk)?|(?:central)?exposedtorisk|expo|expos|etr|personyears(?:atrisk)?|pyears|pyrs|populationyearsatrisk"),
    POPULATION(
            "(?:midyear|midperiod|mean|average|resident|estimated)?(?:population|pop|popn|pops)(?:size|count|estimates?|atrisk)?|bevolkerung|poblacion|popolazione(?:media|residente)?|(?:gemiddelde)?bevolking|populationmoyenne"),
    LX(
            "(?:numberof)?survivors(?:at.*|to.*)?|numbers?(?:surviving|alive|living).*|numberoflives[a-z]?|numberofleftalive.*|uberlebende"
                    + "|(?:nombrede)?survivants(?:alage.*)?|surviealagex?|sopravviventi|supervivientes|sobrevivientes|(?:over)?levenden(?:tafelbevolking\\d?)?"),
    DX("number(?:of)?dying.*|gestorbene|lifetabledeaths|defuncionesteoricas|overledenentafelbevolking\\d"),
    AX("promediodeanosvividos.*"),
    /** Exposure in which those who die count to the end of the year of age, so that deaths over it are q. */
    INITIAL_EXPOSURE(""),
    /** The people on the first day of the year. */
    OPENING_POPULATION(""),
    /** Deaths and exposure in money, whose headings {@link Heading} knows. */
    DEATH_AMOUNTS(""),
    EXPOSURE_AMOUNTS(""),
    /** The sum of each amount squared times its years exposed. */
    SQUARED_EXPOSURE(
            "(?:sum(?:of)?)?(?:squared?(?:amounts?|pensions?)(?:exposure|exposed)?|squaredexposure|(?:exposure|etr)?(?:by)?(?:amounts?|amt|pensions?)(?:squared|sq|2)(?:exposure|exposed)?|exposure(?:squared|sq)|w2t?|exposurew2)|sumofsquares|sumsq"),
    IMPROVEMENT("(?:mortality|annual|yearly)?improvements?(?:rates?|scale)?"),
    FACTOR("(?:select|selection)factors?|factor"),
    /** Values whose measure is told elsewhere. */
    VALUE(
            "values?|val|obsvalue|numeric|factvaluenumeric|wert|valeur|valore|valor|(?:crude)?rates?|mortality(?:rates?)?|rateofmortality"),
    /** The expectation of life, which checks the other columns, and defines a table only in their absence. */
    EX(
            "(?:period|cohort)?(?:lifeexpectanc|expectationoflife).*|.*lebenserwartung.*|lifexp|(?:esperancedevie|speranzadivita|esperanzadevida|levensverwachting).*"),
    /** A life table function that is not needed, such as Lx, or a publisher's own key to each value. */
    DERIVED(
            "personyearslived.*|(?:tot)?pylived|probsurv|annivissuti|probabilitaprospettiv.*|poblacionestacionaria|tiempoporvivir|vector|vecteur|coordinate|coordonnees"),
    /** A heading that gives only a sex, a year or a unit. */
    NONE("|number|count|ratio|ziffer|anzahl|jahre|no|unit"),
    UNKNOWN("");

    private final Pattern names;

    Field(String names) {
        this.names = Pattern.compile(names);
    }

    /** The field that holds a measure. */
    public static Field of(Measure measure) {
        return valueOf(measure.name());
    }

    static Field named(String key) {
        if (key.isEmpty()) {
            return NONE;
        }
        for (Field field : values()) {
            if (field.names.matcher(key).matches()) {
                return field;
            }
        }
        return UNKNOWN;
    }

    /** Whether the column holds a table's numbers. */
    public boolean isQuantity() {
        return compareTo(QX) >= 0 && compareTo(FACTOR) <= 0;
    }

    /** Whether the column places a row, by its age or its population. */
    public boolean isLabel() {
        return compareTo(LAW) <= 0;
    }

    /** Whether the column says whose row it is, or of which measure. */
    public boolean namesRow() {
        return compareTo(TABLE) >= 0 && compareTo(INDICATOR) <= 0;
    }

    /** Whether the numbers may be given per thousand or in per cent. */
    public boolean isRate() {
        return this == QX || this == MX || this == IMPROVEMENT || this == FACTOR;
    }

    /** Whether the numbers are of people or of their time at risk. */
    public boolean countsPeople() {
        return this == EXPOSURE || this == POPULATION || this == INITIAL_EXPOSURE || this == OPENING_POPULATION;
    }

    /** The measure of observed mortality, if the field is one. */
    public Optional<Measure> measure() {
        if (this == POPULATION) {
            return Optional.of(Measure.EXPOSURE);
        }
        return isQuantity() && compareTo(AX) <= 0 ? Optional.of(Measure.valueOf(name())) : Optional.empty();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
