/** Numbers and words as text, alike on every platform. */
package org.arboretum.text;
