package org.crier.gateway.http.limits;

import io.netty.util.NetUtil;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;

/** A range of addresses, such as {@code 10.0.0.0/8}. Parsing one never asks DNS. */
record AddressRange(BigInteger prefix, int addressBits, int prefixBits) {

    static Optional<AddressRange> parse(String text) {
        String[] parts = text.strip().split("/", 2);
        byte[] address = NetUtil.createByteArrayFromIpAddressString(parts[0]);
        if (address == null || (parts.length == 2 && !parts[1].matches("\\d{1,3}"))) {
            return Optional.empty();
        }
        if (address.length == 16 && new BigInteger(1, address).shiftRight(32).equals(BigInteger.valueOf(0xffff))) {
            address = Arrays.copyOfRange(address, 12, 16); // IPv4, as a dual-stack socket reports it
        }
        int bits = address.length * 8;
        int prefixBits = parts.length == 2 ? Integer.parseInt(parts[1]) : bits;
        return prefixBits > bits
                ? Optional.empty()
                : Optional.of(new AddressRange(new BigInteger(1, address), bits, bits).widened(prefixBits));
    }

    boolean includes(AddressRange other) {
        return other.addressBits == addressBits && other.widened(prefixBits).equals(this);
    }

    /** This one or, if it is narrower, the range of this size around it. */
    AddressRange widened(int bits) {
        return bits >= prefixBits ? this : new AddressRange(prefix.shiftRight(prefixBits - bits), addressBits, bits);
    }
}
