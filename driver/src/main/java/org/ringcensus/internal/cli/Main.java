package org.ringcensus.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.ringcensus.InvalidInputException;
import org.ringcensus.arithmetic.internal.CertificateException;
import org.ringcensus.internal.job.Checkpoints;
import org.ringcensus.internal.spark.ClusterSize;
import org.ringcensus.internal.spark.Logging;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point: picks the command, and turns every failure into a line and an exit status. */
@Command(
    name = "ringcensus",
    description = "Finite rings and near-rings, up to isomorphism.",
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "%nExamples:",
      "  ringcensus rings 32 --out catalogue",
      "  ringcensus near-rings 1..29",
      "  ringcensus identify 'Z/4[x]/(x^2+1)'",
      "%nExit status: 0 done or yes, 1 no, 2 bad input or past a limit, 3 the run failed."
    })
public final class Main {
  private final Console console;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(names = "--version", versionHelp = true, description = "Show the version.")
  boolean version;

  @Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Show stack traces and Spark's log.")
  boolean verbose;

  Main(Console console) {
    this.console = console;
  }

  private static Map<String, Supplier<Object>> commands() {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    // Census
    commands.put("rings", RingsCommand::new);
    commands.put("near-rings", NearRingsCommand::new);
    commands.put("groups", GroupsCommand::new);
    commands.put("verify", VerifyCommand::new);
    commands.put("find", FindCommand::new);

    // One ring
    commands.put("identify", IdentifyCommand::new);
    commands.put("isomorphic", IsomorphicCommand::new);
    commands.put("show", ShowCommand::new);
    commands.put("describe", DescribeCommand::new);
    commands.put("element", ElementCommand::new);
    commands.put("ideal", IdealCommand::new);
    commands.put("ideals", IdealsCommand::new);
    commands.put("list", ListCommand::new);

    // Modules
    commands.put("module", ModuleCommand::new);

    return commands;
  }

  /** Runs one command and exits with its status. Inside another program it returns or throws. */
  public static void main(String[] args) {
    // Otherwise picocli looks for Groovy, and opens every one of Spark's jars to find none.
    System.setProperty("picocli.disable.closures", "true");
    if (ClusterSize.isYarnDriver() || HostedRun.isCalledByHost()) {
      HostedRun.run(args);
      return;
    }
    Locale.setDefault(Locale.ROOT);
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    boolean terminal = Boolean.getBoolean("ringcensus.terminal");
    int status = ExitStatus.FAILED;
    try {
      status = run(new Console(System.in, out, err, terminal), args);
    } catch (RuntimeException | Error unreported) {
      // Left to the JVM, this would exit 1, which means no.
      err.println("ringcensus: " + describe(unreported));
    } finally {
      // A cluster manager may take a driver that calls exit for a failed one, even with status 0.
      if (!Interruption.isUnderWay() && (status != ExitStatus.OK || !ClusterSize.isSubmitted())) {
        System.exit(ExitStatus.forProcess(status));
      }
    }
  }

  static int run(Console console, String... args) {
    Main main = new Main(console);
    CommandLine line = main.commandLine(args);
    try {
      CommandLine.ParseResult parsed = line.parseArgs(args);
      Integer helped = CommandLine.executeHelpRequest(parsed);
      if (helped != null) {
        return helped;
      }
      ClusterSize.refuseSparkConnect();
      Logging.configure(main.verbose);
      return new CommandLine.RunLast().execute(parsed);
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      console.err().println("ringcensus: " + e.getMessage() + " (see " + command + " --help)");
      return ExitStatus.BAD_INPUT;
    } catch (CommandLine.ExecutionException e) {
      return main.report(Objects.requireNonNullElse(e.getCause(), e));
    } catch (InvalidInputException | Error e) {
      return main.report(e);
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  /** Returns every command, with its options. */
  static CommandLine everyCommand(Console console) {
    return new Main(console).commandLine(new String[0]);
  }

  Console console() {
    return console;
  }

  /** Builds only the command that was named, since reading the others' options takes time. */
  CommandLine commandLine(String[] args) {
    CommandLine line = new CommandLine(this);
    Map<String, Supplier<Object>> commands = commands();
    boolean named = args.length > 0 && commands.containsKey(args[0]);
    commands.forEach(
        (name, command) -> {
          if (!named || name.equals(args[0])) {
            line.addSubcommand(name, command.get());
          }
        });
    line.getCommandSpec().version(Checkpoints.release());
    return line.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  private int report(Throwable failure) {
    if (Interruption.isUnderWay()) {
      return ExitStatus.FAILED;
    }
    console.out().flush();
    console.err().println("ringcensus: " + describe(failure));
    if (verbose) {
      failure.printStackTrace(console.err());
    }
    return failure instanceof InvalidInputException ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
  }

  private static String describe(Throwable failure) {
    if (failure instanceof InvalidInputException
        || failure instanceof IOException
        || failure instanceof CertificateException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; give Java a larger heap, as in JAVA_OPTS=-Xmx8g";
    }
    return failure + " (--verbose shows where)";
  }
}
