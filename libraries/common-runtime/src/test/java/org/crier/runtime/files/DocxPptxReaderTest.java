package org.crier.runtime.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.crier.runtime.files.DocxPptxReader.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DocxPptxReaderTest {
    private static Text docx(String runs) throws IOException {
        return DocxPptxReader.read(
                        SampleFiles.zip("word/document.xml", "<document><body><p>" + runs + "</p></body></document>"))
                .orElseThrow();
    }

    /** The slide comes first of three, although its part is the second. The third is empty. */
    private static Text pptx(String slide) throws IOException {
        return pptx(slide, "<sld/>");
    }

    private static Text pptx(String slide, String third) throws IOException {
        return DocxPptxReader.read(SampleFiles.zip(
                        "ppt/presentation.xml", """
                <presentation xmlns:r="r"><sldIdLst><sldId r:id="b" id="256"/><sldId id="257" r:id="a"/>
                <sldId id="258" r:id="c"/></sldIdLst></presentation>""",
                        "ppt/_rels/presentation.xml.rels", """
                <Relationships><Relationship Id="a" Type="x/slide" Target="slides/slide1.xml"/>
                <Relationship Id="b" Type="x/slide" Target="/ppt/slides/slide2.xml"/>
                <Relationship Id="c" Type="x/slide" Target="slides/slide3.xml"/></Relationships>""",
                        "ppt/slides/slide1.xml", "<sld><p><r><t>Last</t></r></p></sld>",
                        "ppt/slides/slide2.xml", "<sld>" + slide + "</sld>",
                        "ppt/slides/slide3.xml", third,
                        "ppt/slides/_rels/slide2.xml.rels",
                                "<Relationships><Relationship Id='n' Type='x/notesSlide' Target='../notesSlides/n.xml'/></Relationships>",
                        "ppt/notesSlides/n.xml", "<notes><p><r><t>Note</t></r><fld><t>1</t></fld></p></notes>"))
                .orElseThrow();
    }

    @Test
    void struckWordsAreMarkedAndHiddenOnesDropped() throws IOException {
        assertThat(docx("""
                <r><rPr><strike/></rPr><t>9 </t></r><r><rPr><dstrike val="true"/></rPr><t>May</t></r>
                <r><rPr><strike val="0"/><rPrChange><rPr><strike/></rPr></rPrChange></rPr><t> &lt;12 May</t></r>
                <r><rPr><strike/><vanish/></rPr><t>draft</t></r>""")).isEqualTo(new Text("<p><s>9 May</s> &lt;12 May</p>", false));
    }

    @ParameterizedTest
    @CsvSource({"16, 20, false", "9, 5, false", "3, 3, true", "18, 3, true", "5, 6, true"})
    void onlyALargePictureLeavesTheTextIncomplete(int width, int height, boolean whole) throws IOException {
        String size = "cx='%d' cy='%d'".formatted(width * 360_000, height * 360_000);
        String picture =
                "<pic><blipFill><blip/></blipFill><spPr><xfrm><ext " + size + "/></xfrm><ext uri='x'/></spPr></pic>";
        String object = "<r><object><shape style='width:%d.5pt;height:%dmm'><imagedata/></shape></object></r>"
                .formatted(width * 28, height * 10);

        assertThat(docx("<r><drawing><extent " + size + "/>" + picture + "</drawing></r>")
                        .whole())
                .isEqualTo(whole);
        assertThat(docx(object).whole()).isEqualTo(whole);
        assertThat(pptx(picture).whole()).isEqualTo(whole);
        assertThat(pptx("<graphicFrame><xfrm><ext " + size + "/></xfrm><oleObj/></graphicFrame>")
                        .whole())
                .isEqualTo(whole);
    }

    @Test
    void aTextBoxAndABackgroundAreNoPictures() throws IOException {
        String large = "cx='9000000' cy='9000000'";
        assertThat(docx("<r><drawing><extent " + large + "/><p><r><t>Box</t></r></p></drawing></r>")
                        .whole())
                .isTrue();
        assertThat(pptx("<sp><ext " + large + "/></sp><bg><blip/></bg>").whole())
                .isTrue();
    }

    @Test
    void slidesComeInTheirOrderWithTheirNotes() throws IOException {
        assertThat(pptx("""
                <sp><p><r><rPr strike="sngStrike"/><t>Old</t></r><br/><r><rPr strike="noStrike"/><t>New</t></r></p></sp>
                <tbl><tr><tc><txBody><p><r><t>7</t></r></p></txBody></tc></tr></tbl>""").html())
                .isEqualTo("<p><s>Old</s><br>New</p><table><tr><td><p>7</p></td></tr></table><p>Note</p><p>Last</p>");
    }

    @Test
    void aHiddenSlideIsNotReadAndLeavesTheTextIncomplete() throws IOException {
        assertThat(pptx("", "<sld show='0'><p><r><t>Hidden</t></r></p></sld>"))
                .isEqualTo(new Text("<p>Note</p><p>Last</p>", false));
    }

    @Test
    void anotherZipIsLeftAlone() throws IOException {
        assertThat(DocxPptxReader.read(SampleFiles.roster("xlsx"))).isEmpty();
    }
}
