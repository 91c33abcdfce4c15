/** What one element shows: its tree, its history and its pictures. */
package org.arboretum.web.state;
