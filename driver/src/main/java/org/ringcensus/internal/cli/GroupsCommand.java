package org.ringcensus.internal.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ringcensus.group.SmallGroup;
import org.ringcensus.internal.text.JsonWriter;
import org.ringcensus.library.Orders;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ringcensus groups}. */
@Command(
    description = {
      "List the small groups, by the numbers and names that near-rings --group takes.",
      "They are GAP's. The orders are 1 to 32, 49, 64 and 81. With --json, add is the"
          + " addition table that a catalogue's products refer to."
    },
    footer = {"%nExamples:", "  ringcensus groups 16", "  ringcensus groups 1..8 --json"})
final class GroupsCommand extends Subcommand {
  @Parameters(paramLabel = "ORDERS", description = "Such as 16, 1..24 or 8,16,27.")
  String orders = "";

  @Override
  int run(Console console) {
    List<SmallGroup> groups = new ArrayList<>();
    Orders.parse(orders).list().forEach(order -> groups.addAll(SmallGroup.ofOrder(order)));
    if (!json) {
      console.out().println("group   name");
    }
    for (SmallGroup group : groups) {
      console
          .out()
          .println(
              json
                  ? JsonWriter.line(line(group))
                  : "%-6s  %s".formatted(group.order() + "," + group.number(), group.name()));
    }
    return ExitStatus.OK;
  }

  private static Map<String, Object> line(SmallGroup group) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("order", group.order());
    fields.put("group", group.number());
    fields.put("name", group.name());
    fields.put("add", group.group().table());
    return fields;
  }
}
