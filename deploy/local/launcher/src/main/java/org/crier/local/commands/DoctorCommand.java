package org.crier.local.commands;

import java.util.List;
import java.util.concurrent.Callable;
import org.crier.local.doctor.Doctor;
import org.crier.local.setup.Setup;
import org.crier.runtime.checkup.Finding;
import org.crier.runtime.logs.Redactor;
import picocli.CommandLine.Command;

@Command(name = "doctor", description = "Check each setting and connection, and say how to mend what is wrong.")
public final class DoctorCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        Setup setup = Setup.current();
        Redactor redactor = new Redactor(setup.env());
        List<Finding> findings = new Doctor(setup).examine();
        findings.forEach(finding -> System.out.printf(
                "%-5s %-14s %s%n", finding.verdict(), finding.subject(), redactor.clean(finding.text())));
        long faults = findings.stream()
                .filter(finding -> finding.verdict() == Finding.Verdict.FAIL)
                .count();
        System.out.println(faults == 0 ? "\nNothing is wrong." : "\nTo mend: " + faults);
        return faults == 0 ? 0 : 1;
    }
}
