package pantograph.benchmark;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The measured milliseconds, and their ratios. */
final class Figures {
  private final Map<Round, Map<Job, Double>> times = new EnumMap<>(Round.class);

  void put(Round round, Job job, double milliseconds) {
    times.computeIfAbsent(round, key -> new EnumMap<>(Job.class)).put(job, milliseconds);
  }

  /** NaN where the round does not have the job. */
  double time(Round round, Job job) {
    return times.getOrDefault(round, Map.of()).getOrDefault(job, Double.NaN);
  }

  /** How many times as fast as the peer we are. */
  double lead(Round ours, Round peer, Job job) {
    return time(peer, job) / time(ours, job);
  }

  /** The jobs that count in a comparison with a peer. */
  List<Job> judged(Round peer) {
    return Arrays.stream(Job.values()).filter(job -> peer.has(job) && job.countsInMeans()).toList();
  }

  double meanLead(Round ours, Round peer) {
    return Math.exp(
        judged(peer).stream()
            .mapToDouble(job -> Math.log(lead(ours, peer, job)))
            .average()
            .orElseThrow());
  }

  double leastLead(Round ours, Round peer) {
    return judged(peer).stream().mapToDouble(job -> lead(ours, peer, job)).min().orElseThrow();
  }
}
