package dev.newsmill.http;

import dev.newsmill.Internal;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import org.apache.hc.client5.http.DnsResolver;

/**
 * Protection against server-side request forgery: refuses a URL at a loopback, private or
 * link-local address, unless the user named its host. Connections go to the addresses that were
 * checked, so a name cannot change its answer in between.
 */
@Internal
public final class AddressGuard {
  private static final byte[] NAT64 = {0, 0x64, (byte) 0xFF, (byte) 0x9B};

  /** Looks a host up, as DNS does. */
  public interface Resolver {
    Resolver SYSTEM = host -> List.of(InetAddress.getAllByName(host));

    List<InetAddress> resolve(String host) throws UnknownHostException;
  }

  private final Predicate<URI> isNamed;
  private final Resolver resolver;
  private final Map<String, List<InetAddress>> checked = new ConcurrentHashMap<>();

  public AddressGuard(Predicate<URI> isNamed, Resolver resolver) {
    this.isNamed = isNamed;
    this.resolver = resolver;
  }

  /** Whether a request may go there. A name that is not known here may be known to a proxy. */
  boolean allows(URI url) {
    String host = withoutBrackets(url.getHost());
    List<InetAddress> addresses;
    try {
      addresses = resolver.resolve(host);
    } catch (UnknownHostException e) {
      addresses = List.of();
    }
    if (!isNamed.test(url) && !isPublic(host, addresses)) {
      return false;
    }
    checked.put(host, addresses);
    return true;
  }

  /** For the connection pool. A host that was never checked is the proxy. */
  DnsResolver dns() {
    return new DnsResolver() {
      @Override
      public InetAddress[] resolve(String host) throws UnknownHostException {
        List<InetAddress> known = checked.get(withoutBrackets(host));
        List<InetAddress> addresses = known == null ? resolver.resolve(host) : known;
        if (addresses.isEmpty()) {
          throw new UnknownHostException(host);
        }
        return addresses.toArray(InetAddress[]::new);
      }

      @Override
      public String resolveCanonicalHostname(String host) {
        return host;
      }
    };
  }

  // Java does not know IPv6's private range, fc00::/7.
  static boolean isPrivate(InetAddress address) {
    return address.isSiteLocalAddress()
        || (address instanceof Inet6Address && (address.getAddress()[0] & 0xFE) == 0xFC);
  }

  private static boolean isPublic(String host, List<InetAddress> addresses) {
    // A proxy may read 0177.0.0.1 as octal, and look a bare name up in its own network.
    if (host.matches("[\\d.]+") && host.matches("(?:.*\\.)?0\\d.*")) {
      return false;
    }
    return addresses.isEmpty()
        ? host.matches(".+\\.[^.]+\\.?") && !host.matches(".*\\.(?:localhost|local|internal)\\.?")
        : addresses.stream().allMatch(AddressGuard::isPublic);
  }

  private static boolean isPublic(InetAddress address) {
    byte[] bytes = address.getAddress();
    if (address instanceof Inet6Address && holdsIpv4(bytes)) {
      return isPublic(ipv4(Arrays.copyOfRange(bytes, 12, 16)));
    }
    // 0.0.0.0/8 is this machine, and clouds keep services in the carriers' 100.64.0.0/10.
    boolean isReserved =
        bytes.length == 4 && (bytes[0] == 0 || (bytes[0] == 100 && (bytes[1] & 0xC0) == 0x40));
    return !(isReserved
        || isPrivate(address)
        || address.isLoopbackAddress()
        || address.isLinkLocalAddress()
        || address.isMulticastAddress());
  }

  private static boolean holdsIpv4(byte[] address) {
    return Arrays.equals(address, 0, 10, new byte[10], 0, 10)
        || Arrays.equals(address, 0, NAT64.length, NAT64, 0, NAT64.length);
  }

  private static InetAddress ipv4(byte[] bytes) {
    try {
      return InetAddress.getByAddress(bytes);
    } catch (UnknownHostException wrongLength) {
      throw new IllegalArgumentException(wrongLength);
    }
  }

  private static String withoutBrackets(String host) {
    return StringUtils.strip(host, "[]");
  }
}
