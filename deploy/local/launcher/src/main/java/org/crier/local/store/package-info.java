/**
 * The storage under the embedded database. mongo-java-server speaks the protocol and evaluates filters and updates; its
 * own file backend loses acknowledged writes when killed, has no secondary indexes and holds every result in memory.
 */
package org.crier.local.store;
