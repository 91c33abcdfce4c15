/** Where the two browser scripts start, and what single families add to them. */
package org.arboretum.web;
