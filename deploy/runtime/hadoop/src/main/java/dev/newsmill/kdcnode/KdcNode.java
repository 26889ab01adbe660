package dev.newsmill.kdcnode;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.kerby.kerberos.kerb.KrbException;
import org.apache.kerby.kerberos.kerb.crypto.EncryptionHandler;
import org.apache.kerby.kerberos.kerb.keytab.Keytab;
import org.apache.kerby.kerberos.kerb.keytab.KeytabEntry;
import org.apache.kerby.kerberos.kerb.request.KrbIdentity;
import org.apache.kerby.kerberos.kerb.server.KdcConfigKey;
import org.apache.kerby.kerberos.kerb.server.KdcServer;
import org.apache.kerby.kerberos.kerb.type.KerberosTime;
import org.apache.kerby.kerberos.kerb.type.base.EncryptionKey;
import org.apache.kerby.kerberos.kerb.type.base.EncryptionType;
import org.apache.kerby.kerberos.kerb.type.base.PrincipalName;

/**
 * A Kerberos KDC on loopback, over TCP only. The keytabs are its database, so they and the tickets
 * stay valid from one start to the next.
 */
public final class KdcNode {
  private static final EncryptionType CIPHER = EncryptionType.AES256_CTS_HMAC_SHA1_96;
  private static final int KEY_VERSION = 1;

  private KdcNode() {}

  /**
   * Takes PORT REALM, then PRINCIPAL KEYTAB for each principal. It listens once all are written.
   */
  public static void main(String[] args) throws IOException, KrbException {
    KdcServer kdc = new KdcServer();
    kdc.setKdcHost("127.0.0.1");
    kdc.setKdcTcpPort(Integer.parseInt(args[0]));
    kdc.setAllowUdp(false);
    kdc.setKdcRealm(args[1]);
    kdc.getKdcConfig().setString(KdcConfigKey.ENCRYPTION_TYPES, CIPHER.getName());
    kdc.init();
    for (int i = 2; i < args.length; i += 2) {
      KrbIdentity identity = new KrbIdentity(args[i]);
      identity.addKey(key(identity.getPrincipal(), Path.of(args[i + 1])));
      identity.setKeyVersion(KEY_VERSION);
      kdc.getIdentityService().addIdentity(identity);
    }
    kdc.start();
  }

  /**
   * The key in a keytab. If it has none for the principal, it is written anew with a random one.
   */
  private static EncryptionKey key(PrincipalName principal, Path file)
      throws IOException, KrbException {
    EncryptionKey key =
        Files.exists(file) ? Keytab.loadKeytab(file.toFile()).getKey(principal, CIPHER) : null;
    if (key != null) {
      return key;
    }
    key = EncryptionHandler.random2Key(CIPHER);
    Keytab keytab = new Keytab();
    keytab.addEntry(new KeytabEntry(principal, KerberosTime.now(), KEY_VERSION, key));
    // Only its owner can read a temporary file.
    Path draft = Files.createTempFile(Files.createDirectories(file.getParent()), "draft", null);
    try (OutputStream out = Files.newOutputStream(draft)) {
      keytab.store(out);
    }
    Files.move(draft, file, ATOMIC_MOVE);
    return key;
  }
}
