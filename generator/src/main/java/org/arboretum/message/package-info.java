/** The catalogue of every word that a visitor reads or hears. */
package org.arboretum.message;
