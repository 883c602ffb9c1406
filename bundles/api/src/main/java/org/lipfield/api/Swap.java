package org.lipfield.api;

/**
 * A provider took up a role.
 *
 * @param role one of the roles in {@link Services}
 * @param from the name of the provider that had the role; empty when the role is first filled
 * @param to the name of the provider that has it now
 * @param reason why, in words for a log
 */
public record Swap(String role, String from, String to, String reason) {}
