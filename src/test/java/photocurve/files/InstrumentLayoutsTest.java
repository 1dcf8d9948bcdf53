package photocurve.files;

import static org.junit.jupiter.params.provider.Arguments.arguments;
import static photocurve.files.Samples.assertCell;
import static photocurve.files.Samples.read;
import static photocurve.files.Samples.rows;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One cell, laid out in the manner of many kinds of instrument. None needs an option. */
class InstrumentLayoutsTest {

    static Stream<Arguments> layouts() {
        return Stream.of(plainTables(), exports(), oddities()).flatMap(group -> group);
    }

    private static Stream<Arguments> plainTables() {
        return Stream.of(
                arguments("two bare columns", rows("%f %f")),
                arguments(
                        "bare columns in Fortran's notation",
                        rows("  %15.7E  %15.7E").replace('E', 'D')),
                arguments("bare columns, current first", rows("%2$f\t%1$f")),
                arguments("bare columns with row numbers and power", rows("%7$d,%1$f,%2$f,%6$f")),
                arguments("a count above bare columns", "Sweep of 3 May\n33\n" + rows("%f\t%f")),
                arguments("a heading in a comment", "# run 12, 2 probes\n# V [mV]   I [mA]\n" + rows("%3$f,%4$f")),
                arguments("spaces within spaced headings", "Cell voltage (mV) Cell current (mA)\n" + rows("%3$f %4$f")),
                arguments(
                        "fixed widths with a rule",
                        "  No.   Voltage    Current\n          (mV)       (mA)\n-----  --------   --------\n"
                                + rows("%7$5d %3$10.3f %4$10.4f")),
                arguments("units in the notes", "Units: voltage in mV, current in mA\n" + rows("%3$f;%4$f")),
                arguments("units in the cells", "U;I\n" + rows("%3$.1f mV;%4$.4f mA")),
                arguments("units beside the cells", rows("%3$.1f mV %4$.4f mA")),
                arguments("row numbers without a heading", "\"V\" \"I_mA\"\n" + rows("\"%7$d\" %1$f %4$f")),
                arguments("an index with an empty heading", ",voltageV,currentMa\n" + rows("%7$d,%1$f,%4$f")),
                arguments("wrapped headings", "\"Voltage\n(mV)\",\"Current\n(mA)\"\n" + rows("%3$f,%4$f")),
                arguments("a stray quote", "\"6 inch wafer\nsize,6\"\n\nV,I (mA)\n" + rows("%1$f,%4$f")),
                arguments("a Markdown table", "| V (mV) | I (mA) |\n|---|---|\n" + rows("| %3$f | %4$f |")),
                arguments(
                        "rows for columns",
                        "Voltage (mV)," + rows("%3$f").replace('\n', ',') + "\nCurrent (mA),"
                                + rows("%4$f").replace('\n', ',')),
                arguments(
                        "two bare rows",
                        rows("%1$f").replace('\n', '\t') + "\n" + rows("%2$f").replace('\n', '\t')),
                arguments(
                        "names, units and comments",
                        "Voltage\tCurrent\nmV\tmA\nas measured\tfirst try\n" + rows("%3$f\t%4$f")),
                arguments("a unit row with gaps", "No,Voltage,Current,Flag\n-,mV,mA,-\n" + rows("%7$d,%3$f,%4$f,ok")));
    }

    private static Stream<Arguments> exports() {
        return Stream.of(
                arguments("source meter software", """
                        Instrument,Model 2450
                        Source,Voltage
                        Current Limit,1.05
                        Start,-0.04,Stop,0.6

                        Index,Time (s),SMU-1 Voltage (V),SMU-1 Current (A),SMU-1 Resistance (Ω)
                        """ + rows("%7$d,%7$d.25,%1$e,%8$e,9.91e37")),
                arguments(
                        "a source meter's buffer",
                        """
                        Style,Standard
                        Capacity,100000
                        Count,33
                        Index,Reading,Unit,Range Digits,Disp Digits,Math,Value,Unit,Digits,Output,Date,Time
                        """ + rows("%7$d,%8$e,Amp DC,1,5.5,F,%1$e,Volt DC,2,T,03/05/2024,10:11:%7$02d")),
                arguments("programmed beside measured", "Vset (V),Vmeas (V),Imeas (A)\n" + rows("%1$.1f,%1$f,%8$f")),
                arguments("a parameter analyser", """
                        SetupTitle, I/V Sweep
                        TestParameter, Channel.VName, V1, V2
                        TestParameter, Measurement.Primary.Start, -0.04, 0.6
                        Dimension1, 33, 33
                        Dimension2, 1, 1
                        DataName, V1, I1
                        """ + rows("DataValue, %1$f, %8$E")),
                arguments("a measurement file with channel lines", """
                        Writer_Version\t2
                        Separator\tTab
                        ***End_of_Header***

                        Channels\t2
                        Samples\t33\t33
                        Y_Unit_Label\tVolts\tAmps
                        X0\t0.0\t0.0
                        Delta_X\t0.001\t0.001
                        ***End_of_Header***
                        X_Value\tVoltage\tCurrent\tComment
                        """ + rows("\t%f\t%f")),
                arguments(
                        "a potentiostat with slashes",
                        "Nb header lines : 3\nEi (V)  -0,040\nmode\ttime/s\tcontrol/V\tEwe/V\t<I>/mA\tcycle number\t(Q-Qo)/C\tP/W\n"
                                + rows("2\t%7$d.5\t%1$.1f\t%1$E\t%4$E\t1.000\t%7$d.1\t%6$f")
                                        .replace('.', ',')),
                arguments(
                        "a potentiostat with codes",
                        """
                        EXPLAIN
                        VINIT\tPOTEN\t-4.00000E-002\tF\tInitial &E (V)
                        AREA\tQUANT\t4.00000E+000\tSample &Area (cm^2)
                        CURVE\tTABLE\t33
                        \tPt\tT\tVf\tIm\tVu\tSig\tAch\tIERange\tOver
                        \t#\ts\tV vs. Ref.\tA\tV\tV\tV\t#\tbits
                        """ + rows("\t%7$d\t%7$d.1\t%1$E\t%8$E\t0.0\t%1$.1f\t%6$f\t11\t...........")),
                arguments(
                        "a potentiostat with electrodes",
                        "Potential applied (V);Time (s);WE(1).Current (A);WE(1).Potential (V);Scan;Index\n"
                                + rows("%1$.1f;%7$d.5;%8$E;%1$f;1;%7$d")),
                arguments(
                        "a potentiostat with settings",
                        "Init E (V) = -0.04\nScan Rate (V/s) = 0.1\nSensitivity (A/V) = 1e-3\n\nPotential/V, Current/A\n\n"
                                + rows("%.3f, %e")),
                arguments(
                        "a field tracer",
                        "Report Date,3/5/2024\nPmax,0.068\nVoc,0.59\nIsc,0.15\n\nIV Measurements:\nVOLTS,AMPS,WATTS\n"
                                + rows("%1$f,%2$f,%6$f")));
    }

    private static Stream<Arguments> oddities() {
        return Stream.of(
                arguments(
                        "a flasher",
                        "[Data]\nt [ms];E [W/m²];Uref [mV];U [V];I [A];Imon [A];T [°C]\n"
                                + rows("%7$d;1000.%7$d;%7$d.3;%1$f;%2$f;0.1%7$d;25.1")),
                arguments(
                        "results above the table",
                        "Voc V\tIsc A\tJsc mA/cm2\tFill Factor\n0.59\t0.15\t37.5\t77\nVmeas\tImeas\n" + rows("%f\t%f")),
                arguments(
                        "results below the table",
                        "Time,V,I\n" + rows("10:00:%7$02d,%1$f,%2$f") + "Voc (V),0.59,0.59\nTotal,9.2,4.1\n"),
                arguments("a table of results below", "V,I\n" + rows("%f,%f") + "\nVoc,Isc\n0.59,0.15\n"),
                arguments(
                        "a comment within the table",
                        "V,I\n" + rows("%f,%f", 1, 0, 20) + "# range changed\n" + rows("%f,%f", 1, 20, 33)),
                arguments(
                        "a heading on every page",
                        "V,I\n" + rows("%f,%f", 1, 0, 20) + "Page 2\nV,I\n" + rows("%f,%f", 1, 20, 33)),
                arguments(
                        "a list of columns",
                        "# Column 1: time [s]\n# Column 2: current [mA]\n# Column 3: voltage [V]\n"
                                + rows("%7$d %4$f %1$f")),
                arguments("a current in two units", "V (V),I (A),I (mA),P (W)\n" + rows("%1$f,%2$f,%4$f,%6$f")),
                arguments("numbered points", "Sample,Voltage (V),Current (A)\n" + rows("%7$d,%1$f,%2$f")),
                arguments(
                        "a status column", "V,I,Range\n" + rows("%f,%f,high", 1, 0, 28) + rows("%f,%f,low", 1, 28, 33)),
                arguments("a stated Isc that tells the unit", "Isc = 0.15 A\nV,I\n" + rows("%1$f,%4$f")),
                arguments("swapped leads", "V (V),I (A)\n" + rows("-%1$f,%8$f").replace("--", "")),
                arguments("engineering notation", "V1,I1\n" + rows("%3$.1fm,%4$.4fm")),
                arguments(
                        "prose above bare columns",
                        "# IV curve, current (mA) versus voltage (V) of 3 May\n" + rows("%1$f %4$f")),
                arguments("bare units in spaced headings", "Current mA Voltage mV\n" + rows("%4$f %3$f")),
                arguments("times without a heading", "Voltage (V),Current (mA)\n" + rows("10:00:%7$02d,%1$f,%4$f")),
                arguments("tabs as padding", "V (V)\t\tI (A)\n" + rows("%f\t%f", 1, 0, 9) + rows("%f\t\t%f", 1, 9, 33)),
                arguments("whole lines in quotes", "\"V;I (mA)\"\n" + rows("\"%1$f;%4$f\"")),
                arguments("a current named for its light", "V (V),1 sun (mA)\n" + rows("%1$f,%4$f")),
                arguments("a title of two words", "Current sweep\n" + rows("%f,%f")),
                arguments("subscripts", "Id Vd\n" + rows("%2$f %1$f")),
                arguments(
                        "German",
                        "Zellfläche;4,0;cm²\nSpannung in mV;Stromdichte in mA/cm²\n"
                                + rows("%3$f;%5$f").replace('.', ',')),
                arguments(
                        "French",
                        "Tension (V);Intensité (mA);Puissance (W)\n"
                                + rows("%1$f;%4$f;%6$f").replace('.', ',')),
                arguments("Chinese", "电池面积：4 cm2\n序号，电压（V），电流密度（mA/cm2）\n" + rows("%7$d，%1$f，%5$f")),
                arguments("Russian", "Напряжение, мВ;Ток, мА\n" + rows("%3$f;%4$f")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("layouts")
    void givesTheSameCell(String layout, String text) {
        assertCell(read(text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            I [mA]                   | 1e3
            I/mA                     | 1e3
            I / mA                   | 1e3
            I_mA                     | 1e3
            CURRENT (MA)             | 1e3
            CurrentmA                | 1e3
            Current (milliamps)      | 1e3
            Current (light, mA)      | 1e3
            I(V) [mA]                | 1e3
            mA                       | 1e3
            Id (mA)                  | 1e3
            Photocurrent (µA)        | 1e6
            I (uA)                   | 1e6
            I (ÂµA)                  | 1e6
            I (?A)                   | 1e6
            I (nA)                   | 1e9
            Current Anna             | 1
            J (mA cm-2)              | 250
            J / mA·cm⁻²              | 250
            J_mA_cm2                 | 250
            j (mA/sqcm)              | 250
            Current Density mA/cm^2  | 250
            J (mA/cm\\+(2))          | 250
            J (A/cm2)                | 0.25
            J (A/m²)                 | 2500
            J (mA/mm2)               | 2.5
            """)
    void knowsAUnitHoweverItIsSpelt(String heading, double perAmpere) {
        assertCell(read("Area (cm2);4\nV;" + heading + "\n" + rows("%f;%.9e", perAmpere, 0, Samples.POINTS)));
    }
}
