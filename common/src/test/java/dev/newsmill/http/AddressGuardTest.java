package dev.newsmill.http;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** These addresses are only compared: nothing is looked up or sent. */
class AddressGuardTest {
  private static AddressGuard resolvingTo(String... literals) {
    return new AddressGuard(
        url -> url.getRawAuthority().equals("named.example:8080"),
        host -> {
          if (literals.length == 0) {
            throw new UnknownHostException(host);
          }
          List<InetAddress> addresses = new ArrayList<>();
          for (String literal : literals) {
            addresses.add(InetAddress.getByName(literal));
          }
          return addresses;
        });
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "127.0.0.1",
        "127.9.9.9",
        "0.0.0.0",
        "10.1.2.3",
        "172.31.0.1",
        "192.168.0.1",
        "169.254.1.1",
        "100.100.0.1",
        "224.0.0.1",
        "::1",
        "::",
        "fe80::1",
        "fd12::1",
        "::ffff:10.0.0.1",
        "64:ff9b::a00:1"
      })
  void aPrivateAddressIsOpenOnlyAtTheHostAndPortThatWereNamed(String address) {
    AddressGuard guard = resolvingTo("192.0.2.1", address);
    assertThat(guard.allows(URI.create("http://other.example/"))).isFalse();
    assertThat(guard.allows(URI.create("http://named.example:9200/"))).isFalse();
    assertThat(guard.allows(URI.create("http://named.example:8080/"))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"192.0.2.1", "172.32.0.1", "100.128.0.1", "2001:db8::1", "64:ff9b::c000:201"})
  void aPublicOneIsOpen(String address) {
    assertThat(resolvingTo(address).allows(URI.create("http://other.example/"))).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "news.example, true",
    "intranet, false",
    "db.internal, false",
    "a.localhost, false",
    "0177.0.0.1, false"
  })
  void onlyAnUnknownNameThatLooksPublicIsLeftToAProxy(String host, boolean allowed) {
    assertThat(resolvingTo().allows(URI.create("http://" + host + "/"))).isEqualTo(allowed);
  }

  @Test
  void aConnectionGoesToTheAddressThatWasChecked() throws Exception {
    Iterator<String> answers = List.of("192.0.2.1", "127.0.0.1").iterator();
    AddressGuard guard =
        new AddressGuard(url -> false, host -> List.of(InetAddress.getByName(answers.next())));
    assertThat(guard.allows(URI.create("http://rebinding.example/"))).isTrue();
    assertThat(guard.dns().resolve("rebinding.example"))
        .containsExactly(InetAddress.getByName("192.0.2.1"));
  }
}
