/** Judges answers and goals, alike in the browser and in {@code check}. */
package org.arboretum.question;
