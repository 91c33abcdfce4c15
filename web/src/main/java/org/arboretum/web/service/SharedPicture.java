package org.arboretum.web.service;

import org.arboretum.draw.Bitmap;

/** A picture that is sent to each worker once, and is known there by its id. Its pixels must not change. */
public record SharedPicture(int id, Bitmap bitmap) {
    private static int lastId;

    public static SharedPicture of(Bitmap bitmap) {
        return new SharedPicture(++lastId, bitmap);
    }
}
