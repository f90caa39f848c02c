/** Jazzer's targets: one for each reader of users' files. A target throws where the reader has a fault. */
package org.rotula.fuzz;
