package org.crier.runtime.files;

import java.io.IOException;
import javax.xml.stream.XMLStreamException;
import org.crier.model.InvalidInput;

/** The reasons that several formats share. Each gives the cause, and after a semicolon what to do. */
final class Refusals {
    static final String SEND_A_SPREADSHEET = "send the list as CSV, XLSX, XLS or ODS";
    static final String PASSWORD = "the file is protected by a password; save it without one";
    static final String WORD = "this is a Word document; " + SEND_A_SPREADSHEET;
    static final String NO_TABLE = "this is a web page or XML without a table; " + SEND_A_SPREADSHEET;

    interface Reading<T> {
        T read() throws IOException, XMLStreamException;
    }

    private Refusals() {}

    static <T> T ifDamaged(String format, Reading<T> reading) {
        return orRefuse("the " + format + " file is damaged; save it again, or as CSV", reading);
    }

    /** Parsers meet damage with exceptions of every kind, and some follow a file's nesting by recursion. */
    static <T> T orRefuse(String reason, Reading<T> reading) {
        try {
            return reading.read();
        } catch (InvalidInput refusal) {
            throw refusal;
        } catch (IOException | XMLStreamException | RuntimeException | StackOverflowError e) {
            throw new InvalidInput(reason);
        }
    }
}
