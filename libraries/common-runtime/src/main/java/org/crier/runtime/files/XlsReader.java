package org.crier.runtime.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.hssf.record.BOFRecord;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.ColumnInfoRecord;
import org.apache.poi.hssf.record.ContinueRecord;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.EOFRecord;
import org.apache.poi.hssf.record.ExtendedFormatRecord;
import org.apache.poi.hssf.record.FilePassRecord;
import org.apache.poi.hssf.record.FontRecord;
import org.apache.poi.hssf.record.FormatRecord;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NoteRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.ObjRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.SSTRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.TextObjectRecord;
import org.apache.poi.hssf.record.common.UnicodeString;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.crier.model.InvalidInput;
import org.jspecify.annotations.Nullable;

/** Excel 97-2003 workbooks (BIFF8), read record by record: POI's model of a whole one can outgrow a service's heap. */
final class XlsReader {
    private final RecordInputStream in;
    private final AsideCollector asides;
    private final RowCollector rows = new RowCollector();
    private final List<BoundSheetRecord> tabs = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<Strike> strikeOfString = new ArrayList<>();
    private final XlsFonts fonts = new XlsFonts();
    private final List<Integer> formatOfStyle = new ArrayList<>();
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private boolean from1904;

    /** A formula's text comes in a later record. */
    private @Nullable FormulaRecord lastFormula;

    /** A comment is a shape, then that shape's text, and much later a note that gives the shape's cell. */
    private final Map<Integer, String> textOfShape = new HashMap<>();

    private int lastShape;

    private XlsReader(byte[] records, AsideCollector asides) {
        this.asides = asides;
        in = new RecordInputStream(new ByteArrayInputStream(records));
    }

    static List<Spreadsheet.Sheet> read(byte[] records, AsideCollector asides) throws IOException {
        XlsReader reader = new XlsReader(records, asides);
        reader.readGlobals();
        List<Spreadsheet.Sheet> sheets = new ArrayList<>();
        for (BoundSheetRecord tab : BoundSheetRecord.orderByBofPosition(reader.tabs)) {
            boolean hidden = tab.isHidden() || tab.isVeryHidden();
            reader.readSheet(!hidden || asides.wanted());
            asides.endSheet(reader.rows.sheet(tab.getSheetname()), hidden).ifPresent(sheets::add);
        }
        return sheets;
    }

    private void readGlobals() throws IOException {
        readBeginning();
        InvalidInput.unless(
                in.readUShort() >= BOFRecord.VERSION, "this is a file of Excel 95 or older; save it as XLSX or CSV");
        for (short kind = nextRecord(); kind != EOFRecord.sid; kind = nextRecord()) {
            switch (kind) {
                case FilePassRecord.sid -> throw new InvalidInput(Refusals.PASSWORD);
                case BoundSheetRecord.sid -> tabs.add(new BoundSheetRecord(in));
                case DateWindow1904Record.sid -> from1904 = in.readShort() == 1;
                case FontRecord.sid -> fonts.readFont(in);
                case ExtendedFormatRecord.sid -> {
                    ExtendedFormatRecord style = new ExtendedFormatRecord(in);
                    formatOfStyle.add(style.getFormatIndex() & 0xffff);
                    fonts.addStyle(style.getFontIndex());
                }
                case FormatRecord.sid -> {
                    FormatRecord format = new FormatRecord(in);
                    formats.put(format.getIndexCode() & 0xffff, CellFormat.of(format.getFormatString()));
                }
                case SSTRecord.sid -> readStrings();
                default -> {}
            }
        }
    }

    /** Some writers declare more strings than they write. */
    private void readStrings() {
        in.readInt();
        int count = in.readInt();
        while (strings.size() < count && (in.remaining() > 0 || continued())) {
            UnicodeString string = new UnicodeString(in);
            strings.add(string.getString());
            strikeOfString.add(fonts.strike(string));
        }
    }

    private boolean continued() {
        return in.hasNextRecord() && in.getNextSid() == ContinueRecord.sid;
    }

    private void readSheet(boolean wanted) throws IOException {
        List<CellRange> merged = new ArrayList<>();
        readBeginning();
        // A chart on the sheet has a beginning, values and an end of its own.
        for (int depth = 1; depth > 0; ) {
            short kind = nextRecord();
            if (kind == BOFRecord.sid || kind == EOFRecord.sid) {
                depth += kind == BOFRecord.sid ? 1 : -1;
            } else if (wanted && depth == 1 && kind == MergeCellsRecord.sid) {
                for (int left = in.readUShort(); left > 0; left--) {
                    merged.add(new CellRange(
                            in.readUShort() + 1L, in.readUShort() + 1L, in.readUShort(), in.readUShort()));
                }
            } else if (wanted && depth == 1) {
                readCell(kind);
                readHiding(kind);
                if (asides.wanted()) {
                    readComment(kind);
                }
            }
        }
        merged.forEach(rows::merge);
    }

    private void readCell(short kind) {
        switch (kind) {
            case LabelSSTRecord.sid -> {
                LabelSSTRecord cell = new LabelSSTRecord(in);
                put(cell, strings.get(cell.getSSTIndex()), strikeOfString.get(cell.getSSTIndex()));
            }
            case LabelRecord.sid -> {
                LabelRecord cell = new LabelRecord(in);
                put(cell, cell.getValue());
            }
            case NumberRecord.sid -> {
                NumberRecord cell = new NumberRecord(in);
                put(cell, text(cell.getValue(), cell.getXFIndex()));
            }
            case RKRecord.sid -> {
                RKRecord cell = new RKRecord(in);
                put(cell, text(cell.getRKNumber(), cell.getXFIndex()));
            }
            case MulRKRecord.sid -> {
                MulRKRecord cells = new MulRKRecord(in);
                for (int index = 0; index < cells.getNumColumns(); index++) {
                    String text = text(cells.getRKNumberAt(index), cells.getXFAt(index));
                    rows.put(
                            cells.getRow() + 1L,
                            (long) cells.getFirstColumn() + index,
                            text,
                            fonts.strikes(cells.getXFAt(index)));
                }
            }
            case BoolErrRecord.sid -> {
                BoolErrRecord cell = new BoolErrRecord(in);
                put(cell, cell.isBoolean() ? String.valueOf(cell.getBooleanValue()) : "");
            }
            case FormulaRecord.sid -> readFormula();
            case StringRecord.sid -> put(Objects.requireNonNull(lastFormula), new StringRecord(in).getString());
            default -> {}
        }
    }

    private void readHiding(short kind) {
        if (kind == RowRecord.sid) {
            RowRecord row = new RowRecord(in);
            // A height counts only where the row says that it does not follow its font.
            if (row.getZeroHeight() || (row.getHeight() == 0 && row.getBadFontHeight())) {
                rows.hideRows(row.getRowNumber() + 1L, row.getRowNumber() + 1L);
            }
        } else if (kind == ColumnInfoRecord.sid) {
            ColumnInfoRecord columns = new ColumnInfoRecord(in);
            if (columns.getHidden() || columns.getColumnWidth() == 0) {
                rows.hideColumns(columns.getFirstColumn(), columns.getLastColumn());
            }
        }
    }

    private void readComment(short kind) {
        switch (kind) {
            case ObjRecord.sid -> {
                // The shape's id follows the type and length of its first field, and its own type.
                in.readFully(new byte[3 * Short.BYTES]);
                lastShape = in.readUShort();
            }
            case TextObjectRecord.sid ->
                textOfShape.put(lastShape, new TextObjectRecord(in).getStr().getString());
            case NoteRecord.sid -> {
                NoteRecord note = new NoteRecord(in);
                asides.comment(note.getRow() + 1L, Objects.toString(textOfShape.remove(note.getShapeId()), ""));
            }
            default -> {}
        }
    }

    private void readFormula() {
        FormulaRecord cell = new FormulaRecord(in);
        lastFormula = cell;
        switch (cell.getCachedResultTypeEnum()) {
            case NUMERIC -> put(cell, text(cell.getValue(), cell.getXFIndex()));
            case BOOLEAN -> put(cell, String.valueOf(cell.getCachedBooleanValue()));
            default -> {}
        }
    }

    private void put(CellValueRecordInterface cell, String text) {
        put(cell, text, Strike.INHERITED);
    }

    private void put(CellValueRecordInterface cell, String text, Strike ofText) {
        rows.put(cell.getRow() + 1L, cell.getColumn(), text, ofText.isOn(fonts.strikes(cell.getXFIndex())));
    }

    private String text(double number, short style) {
        int format = style >= 0 && style < formatOfStyle.size() ? formatOfStyle.get(style) : 0;
        return formats.computeIfAbsent(format, XlsReader::builtIn).text(number, from1904);
    }

    private static CellFormat builtIn(int format) {
        String code = BuiltinFormats.getBuiltinFormat(format);
        return code == null || code.startsWith("reserved") ? CellFormat.GENERAL : CellFormat.of(code);
    }

    private void readBeginning() throws IOException {
        if (nextRecord() != BOFRecord.sid) {
            throw new IOException("no beginning");
        }
    }

    private short nextRecord() throws IOException {
        if (in.remaining() > 0) {
            in.readRemainder();
        }
        if (!in.hasNextRecord()) {
            throw new IOException("cut short");
        }
        in.nextRecord();
        return in.getSid();
    }
}
