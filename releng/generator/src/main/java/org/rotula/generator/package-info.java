/** Writes the code that the build generates from the Ecore models and the grammar. */
package org.rotula.generator;
