package org.revbound.internal.cli;

import java.util.List;
import java.util.Locale;
import org.revbound.internal.cli.output.Exit;
import org.revbound.internal.cli.output.Terminal;

/** Runs a few ordinary commands, so that the build can cache the classes that they load and link. */
public final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "integrate dual --m 10",
            "integrate revenue --mechanism bundle --m 10 --points 1024",
            "integrate dual --values exp(2..1) --m 2,3 --rel-tol 1e-2 --format json",
            "integrate revenue --mechanism bundle --values beta(2,3),lognormal(0,1),discrete(1:0.5,2:0.5) --points 64 --format csv",
            "integrate revenue --mechanism bundle --values beta(2,3) --m 20 --points 64",
            "integrate dual --m 3 --formula k=sum(x>1/(m+1));(m+1)/max(k,1)*max(x-1+k/(m+1),0)",
            "integrate revenue --values exp --m 2 --param p=1 --utility max(0,sum(x)-p) --points 64",
            "integrate formula --m 2 cos(sum(PhiInv(u)^2))+T(m,sum(exp(x))) --points 64",
            "exact --m 2",
            "bound --values beta(2,3) --m 3",
            "compare --m 2 --points 64",
            "validate --m 2 --values uniform --points 64");

    private Rehearsal() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        Terminal terminal = Terminal.ofProcess();
        COMMANDS.forEach(command -> Main.run(command.split(" "), terminal));
        terminal.exit(Exit.DONE);
    }
}
