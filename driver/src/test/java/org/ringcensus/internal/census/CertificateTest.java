package org.ringcensus.internal.census;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringcensus.arithmetic.internal.CertificateException;
import org.ringcensus.arithmetic.internal.Fraction;
import org.ringcensus.internal.census.nearring.NearRingMethods;
import org.ringcensus.internal.cli.Cli;
import org.ringcensus.internal.job.Scheduler;
import org.ringcensus.internal.plan.nearring.ListingPlan;
import org.ringcensus.internal.schema.Json;
import org.ringcensus.nearring.internal.cyclic.NearRingFilter;
import org.ringcensus.run.Runner;

class CertificateTest {
  @Test
  void aListingOfNearRingsFailsIfAShardIsLostOrDoubled() throws IOException {
    NearRingFilter filter = new NearRingFilter(false, false);
    List<byte[]> tallies = new ArrayList<>();
    for (byte[] shard : ListingPlan.SEARCH.shards(12, filter, 3)) {
      tallies.add(ListingPlan.SEARCH.count(shard).toBytes());
    }
    Runner.onThreads(2)
        .call(
            run -> {
              try (Scheduler scheduler = new Scheduler(run)) {
                Lister<?> lister = NearRingMethods.CYCLIC.listing(null).lister(filter, scheduler);
                assertEquals(
                    1749, lister.certify(12, tallies, StoredOrders.NONE).rows().intValue());
                assertThrows(
                    CertificateException.class,
                    () -> lister.certify(12, tallies.subList(0, 2), StoredOrders.NONE));
                tallies.add(tallies.get(0));
                assertThrows(
                    CertificateException.class,
                    () -> lister.certify(12, tallies, StoredOrders.NONE));
              }
              return true;
            });
  }

  /** The sums are those of a separate native program. */
  @ParameterizedTest
  @CsvSource({"4, 6", "8, 323/12", "16, 79111/672", "27, 8857/864", "32, 195259943/161280"})
  void theManifestHoldsBothSums(int order, String sum, @TempDir Path folder) throws IOException {
    Runs.json("rings", order, "--out", folder);
    JsonNode part =
        Json.parse(Files.readAllBytes(folder.resolve("manifests/rings-" + order + ".json")))
            .at("/certificate/parts/0");
    assertEquals(sum, part.get("sum_over_rings").textValue());
    assertEquals(sum, part.get("sum_over_parents").textValue());
  }

  @Test
  void aRunWhoseCertificateFailsExits3AndPublishesNothing(@TempDir Path folder) throws IOException {
    Runs.json("rings", 8, "--out", folder);
    Path manifest = folder.resolve("manifests/rings-8.json");
    Files.writeString(manifest, Files.readString(manifest).replace("323/12", "325/12"));
    Cli run = Runs.onThreads("rings", 16, "--out", folder);
    assertEquals(3, run.status(), run.err());
    assertTrue(run.err().contains("certificate of rings 8 fails"), run.err());
    assertFalse(Files.exists(folder.resolve("rings/ring_order=16")));
    assertFalse(Files.exists(folder.resolve("manifests/rings-16.json")));
  }

  /**
   * The counts on one group are from OEIS A341201 and A341548. The certificate is seen at work:
   * with the stored sum of the parents changed by one, an order that builds on it must fail.
   */
  @ParameterizedTest
  @CsvSource({"--unital, '4,4,4', 27", "--commutative, '8,8', 79"})
  void order64IsCertifiedUnderAFilter(
      String filter, String group, String classes, @TempDir Path folder) throws IOException {
    JsonNode order = Runs.json("rings", 64, filter).get(0);
    assertTrue(order.get("certified").booleanValue());
    Map<String, String> byGroup = new HashMap<>();
    order
        .get("groups")
        .forEach(g -> byGroup.put(g.get("orders").toString(), g.get("classes").asText()));
    assertEquals(classes, byGroup.get("[" + group + "]"));

    Runs.json("rings", 64, filter, "--out", folder);
    Path file = folder.resolve("manifests/rings-64.json");
    JsonNode manifest = Json.parse(Files.readAllBytes(file));
    ObjectNode sums = (ObjectNode) manifest.at("/certificate/parts/0");
    Fraction overParents = Fraction.parse(sums.get("sum_over_parents").textValue());
    sums.put("sum_over_parents", overParents.plus(Fraction.of(1, 1)).toString());
    Files.writeString(file, manifest.toString());
    Cli product = Runs.onThreads("rings", 3 * 64, filter, "--out", folder);
    assertEquals(3, product.status(), product.err());
    assertTrue(product.err().contains("certificate of rings 64 fails"), product.err());
  }
}
