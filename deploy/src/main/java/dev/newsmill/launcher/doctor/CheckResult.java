package dev.newsmill.launcher.doctor;

import dev.newsmill.Internal;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** One line of the doctor's report. */
@Internal
public record CheckResult(Status status, String subject, String text) {
  /** Only {@code FAILED} changes the exit status. */
  @Internal
  public enum Status {
    OK("ok"),
    FAILED("FAILED"),
    /** Something that only some runs need is missing, or a setting is doubtful. */
    NOTE("note"),
    UNCHECKED("unchecked");

    private final String label;

    Status(String label) {
      this.label = label;
    }
  }

  /** Tells a finding from whatever else spark-submit prints. */
  private static final String MARK = "newsmill-finding";

  public CheckResult {
    text = StringUtils.normalizeSpace(text);
  }

  public static CheckResult ok(String subject, String text) {
    return new CheckResult(Status.OK, subject, text);
  }

  public static CheckResult failed(String subject, String causeAndCure) {
    return new CheckResult(Status.FAILED, subject, causeAndCure);
  }

  public static CheckResult note(String subject, String text) {
    return new CheckResult(Status.NOTE, subject, text);
  }

  public static CheckResult unchecked(String subject, String why) {
    return new CheckResult(Status.UNCHECKED, subject, why);
  }

  String encode() {
    return String.join("\t", MARK, status.name(), subject, text);
  }

  public static Optional<CheckResult> decode(String line) {
    String[] fields = line.split("\t", -1);
    return fields.length == 4 && fields[0].equals(MARK)
        ? Optional.of(new CheckResult(Status.valueOf(fields[1]), fields[2], fields[3]))
        : Optional.empty();
  }

  public String line() {
    return "%-9s  %-16s  %s".formatted(status.label, subject, text);
  }
}
