"""Which network addresses belong to the public internet."""

import socket
from contextlib import suppress
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network

_NAT64 = ip_network("64:ff9b::/96")
_GLOBAL_UNICAST = ip_network("2000::/3")
_NOT_PUBLIC = (
    ip_network("168.63.129.16/32"),  # Azure's way from a virtual machine to its host
    ip_network("192.0.0.0/24"),  # these two are reserved, which older versions of Python do not know
    ip_network("3fff::/20"),
)


def is_public(address: IPv4Address | IPv6Address) -> bool:
    """An IPv6 address that carries an IPv4 address is judged by the one it carries."""
    if isinstance(address, IPv6Address):
        translated = IPv4Address(address.packed[-4:]) if address in _NAT64 else None
        if carried := address.ipv4_mapped or address.sixtofour or translated:
            return is_public(carried)
        if address not in _GLOBAL_UNICAST:
            return False
    return address.is_global and not address.is_multicast and not any(address in net for net in _NOT_PUBLIC)


def is_plainly_private(host: str) -> bool:
    """Judged from the host as written; no name is looked up."""
    host = host.rstrip(".")
    with suppress(ValueError):
        return not is_public(ip_address(host))
    with suppress(OSError):  # resolvers also read 127.1, 0x7f000001 and 2130706433 as addresses
        return not is_public(IPv4Address(socket.inet_aton(host)))
    return host.rpartition(".")[2] in ("localhost", "local", "internal")
